"""From a MARC record to the plain records that the catalogue takes."""
