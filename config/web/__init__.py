"""What belongs to the site as a whole: its start page, headers, health and outages."""
