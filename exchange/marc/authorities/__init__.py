"""Takes MARC 21 authority records into the agents and concepts of the catalogue."""
