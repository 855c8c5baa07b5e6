"""The picture of an entity's neighbours."""
