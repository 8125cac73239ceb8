"""The routes, a module for each family."""

from service.api.routes import hmax, jobs, long_term, page, record, sea_state, spatial, spectra, status, successive

# In the order of the API docs.
ROUTERS = [
    family.router for family in (hmax, sea_state, spectra, record, successive, long_term, spatial, jobs, status, page)
]
