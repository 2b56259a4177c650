"""Cold-coiled helical springs of round wire."""
