"""The long term: many sea states, from a scatter diagram or a history."""
