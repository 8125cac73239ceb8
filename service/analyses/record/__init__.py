"""Wave records: from the request to the answer, a module for each part of it."""
