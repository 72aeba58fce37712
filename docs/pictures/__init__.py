"""The scripts that draw the manual's pictures. ci/pictures runs them all."""
