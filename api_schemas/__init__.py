"""The requests and answers of Crestline's HTTP interface."""
