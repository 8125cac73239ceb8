"""Wave records in files: tables, buoy formats and array files."""
