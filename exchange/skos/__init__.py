"""SKOS vocabularies: file -> statements -> descriptions -> concepts."""
