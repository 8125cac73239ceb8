"""Successive waves and their groups. Heights are in σ and lags in Tm02 throughout."""
