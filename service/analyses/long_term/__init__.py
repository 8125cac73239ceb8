"""The long-term routes: a scatter diagram, storms, and contours."""
