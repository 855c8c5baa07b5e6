# Vocabularies that MARC records name often, under their MARC codes. An import adds any other that it meets.
czenas: {label: Věcné autority Národní knihovny ČR}
eczenas: {label: Věcné autority Národní knihovny ČR (English)}
czmesh: {label: MeSH-CZ}
psh: {label: Polytematický strukturovaný heslář}
lcsh: {label: Library of Congress Subject Headings}
lcgft: {label: Library of Congress Genre/Form Terms}
mesh: {label: Medical Subject Headings}
fast: {label: FAST}
gnd: {label: Gemeinsame Normdatei}
konspekt: {label: Konspekt, is_classification: true}
udc: {label: MDT (UDC), is_classification: true}
ddc: {label: DDC, is_classification: true}
