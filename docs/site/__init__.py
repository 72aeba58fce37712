"""Builds the manual as a site. ci/docs runs it."""
