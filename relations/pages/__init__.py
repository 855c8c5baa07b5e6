"""Relations and the ontology as readers see them."""
