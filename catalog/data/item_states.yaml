# The states of a copy. A library can add its own; a copy in one of those cannot be had.
available: {label: {cs: volný, en: available}}
on_loan: {label: {cs: půjčený, en: on loan}}
on_hold_shelf: {label: {cs: připravený pro čtenáře, en: set aside for a reader}}
in_transit: {label: {cs: na cestě mezi pobočkami, en: in transit}}
in_processing: {label: {cs: ve zpracování, en: being processed}}
damaged: {label: {cs: poškozený, en: damaged}}
missing: {label: {cs: nezvěstný, en: missing}}
lost: {label: {cs: ztracený, en: lost}}
withdrawn: {label: {cs: vyřazený, en: withdrawn}}
unavailable: {label: {cs: nedostupný, en: unavailable}}
