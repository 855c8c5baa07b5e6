# The attributes of FRBR and FRAD that have no column, name, identifier, date, language or note of their own.
# `used_by` lists the classes and types that have the attribute; forms show attributes in the order of this file.
# Where `mappings` has several IFLA properties, each applies to the class that is its domain.

# Works

intended_audience:
  label: {cs: Zamýšlené uživatelské určení, en: Intended audience}
  is_repeatable: true
  mappings: [frbrer:P3006, bf:intendedAudience, dcterms:audience]
  used_by: [work]

intended_termination:
  label: {cs: Zamýšlené ukončení, en: Intended termination}
  data_type: choice
  value_list: termination
  mappings: [frbrer:P3005]
  used_by: [work]

place_of_origin:
  label: {cs: Místo vzniku, en: Place of origin}
  mappings: [frad:P3045, bf:originPlace]
  used_by: [work]

work_context:
  label: {cs: Souvislosti díla, en: Context for the work}
  data_type: long_text
  mappings: [frbrer:P3007]
  used_by: [work]

work_distinction:
  label: {cs: Jiná rozlišující vlastnost, en: Other distinguishing characteristic}
  mappings: [frbrer:P3004]
  used_by: [work]

medium_of_performance:
  label: {cs: Obsazení, en: Medium of performance}
  mappings: [frbrer:P3059]
  used_by: [work_type.music]

numeric_designation:
  label: {cs: Číselné označení, en: Numeric designation}
  mappings: [frbrer:P3060, frad:P3051]
  used_by: [work_type.music]

key:
  label: {cs: Tónina, en: Key}
  mappings: [frbrer:P3061, bf:musicKey, schema:musicalKey]
  used_by: [work_type.music]

coordinates:
  label: {cs: Souřadnice, en: Coordinates}
  mappings: [frbrer:P3062, bf:coordinates]
  used_by: [work_type.cartographic]

equinox:
  label: {cs: Ekvinokcium, en: Equinox}
  data_type: integer
  mappings: [frbrer:P3063, bf:equinox]
  used_by: [work_type.cartographic]

# Expressions

expression_extent:
  label: {cs: Rozsah obsahu, en: Extent of the content}
  mappings: [frbrer:P3015]
  used_by: [expression]

extensibility:
  label: {cs: Počítá se s rozšiřováním, en: Expected to be extended}
  data_type: boolean
  mappings: [frbrer:P3013]
  used_by: [expression]

revisability:
  label: {cs: Počítá se s revizemi, en: Expected to be revised}
  data_type: boolean
  mappings: [frbrer:P3014]
  used_by: [expression]

expression_context:
  label: {cs: Souvislosti ztvárnění, en: Context for the expression}
  data_type: long_text
  mappings: [frbrer:P3017]
  used_by: [expression]

critical_response:
  label: {cs: Kritický ohlas, en: Critical response}
  data_type: long_text
  mappings: [frbrer:P3018]
  used_by: [expression]

use_restrictions:
  label: {cs: Omezení užití, en: Use restrictions}
  mappings: [frbrer:P3019]
  used_by: [expression]

expression_distinction:
  label: {cs: Jiná rozlišující vlastnost, en: Other distinguishing characteristic}
  mappings: [frbrer:P3012]
  used_by: [expression]

sequencing_pattern:
  label: {cs: Označování posloupnosti, en: Sequencing pattern}
  mappings: [frbrer:P3064]
  used_by: [expression_type.serial_text]

expected_regularity:
  label: {cs: Předpokládaná pravidelnost vydávání, en: Expected regularity of issue}
  data_type: choice
  value_list: regularity
  mappings: [frbrer:P3065]
  used_by: [expression_type.serial_text]

expected_frequency:
  label: {cs: Předpokládaná četnost vydávání, en: Expected frequency of issue}
  mappings: [frbrer:P3066]
  used_by: [expression_type.serial_text]

score_type:
  label: {cs: Typ partitury, en: Type of score}
  data_type: choice
  value_list: score_type
  mappings: [frbrer:P3067]
  used_by: [expression_type.notated_music]

expression_medium_of_performance:
  label: {cs: Obsazení, en: Medium of performance}
  mappings: [frbrer:P3068, bf:musicMedium]
  used_by: [expression_type.notated_music, expression_type.performed_music]

scale:
  label: {cs: Měřítko, en: Scale}
  mappings: [frbrer:P3097, bf:scale]
  used_by: [expression_type.cartographic_image, expression_type.cartographic_object,
    expression_type.remote_sensing_image]

projection:
  label: {cs: Kartografické zobrazení, en: Projection}
  mappings: [frbrer:P3098, bf:projection]
  used_by: [expression_type.cartographic_image, expression_type.cartographic_object,
    expression_type.remote_sensing_image]

presentation_technique:
  label: {cs: Znázorňovací technika, en: Presentation technique}
  mappings: [frbrer:P3099]
  used_by: [expression_type.cartographic_image, expression_type.cartographic_object,
    expression_type.remote_sensing_image]

relief:
  label: {cs: Znázornění reliéfu, en: Representation of relief}
  mappings: [frbrer:P3100]
  used_by: [expression_type.cartographic_image, expression_type.cartographic_object,
    expression_type.remote_sensing_image]

geodetic_measurement:
  label: {cs: "Geodetické, souřadnicové a vertikální měření", en: "Geodetic, grid and vertical measurement"}
  mappings: [frbrer:P3101]
  used_by: [expression_type.cartographic_image, expression_type.cartographic_object,
    expression_type.remote_sensing_image]

recording_technique:
  label: {cs: Záznamová technika, en: Recording technique}
  mappings: [frbrer:P3070]
  used_by: [expression_type.remote_sensing_image]

special_characteristic:
  label: {cs: Speciální vlastnost snímku, en: Special characteristic of the image}
  mappings: [frbrer:P3071]
  used_by: [expression_type.remote_sensing_image]

technique:
  label: {cs: Technika, en: Technique}
  mappings: [frbrer:P3072]
  used_by: [expression_type.still_image, expression_type.moving_image]

# Manifestations

physical_details:
  label: {cs: Další fyzické údaje, en: Other physical details}
  used_by: [manifestation]

accompanying_material:
  label: {cs: Doprovodný materiál, en: Accompanying material}
  used_by: [manifestation]

manufacturer:
  label: {cs: Výrobce, en: Manufacturer}
  mappings: [frbrer:P3054, bf:manufactureStatement]
  used_by: [manifestation]

physical_medium:
  label: {cs: Materiál, en: Physical medium}
  mappings: [frbrer:P3025, bf:baseMaterial, schema:material]
  used_by: [manifestation]

capture_mode:
  label: {cs: Způsob záznamu, en: Capture mode}
  mappings: [frbrer:P3026]
  used_by: [manifestation]

number_of_parts:
  label: {cs: Počet částí, en: Number of parts}
  data_type: integer
  mappings: [frbroo:CLP57_should_have_number_of_parts]
  used_by: [manifestation]

terms_of_availability:
  label: {cs: Údaje o dostupnosti, en: Terms of availability}
  mappings: [frbrer:P3029, bf:acquisitionTerms]
  used_by: [manifestation]

acquisition_source:
  label: {cs: Zdroj akvizice nebo oprávnění k přístupu, en: Source for acquisition or access authorization}
  mappings: [frbrer:P3053, bf:acquisitionSource]
  used_by: [manifestation]

access_restrictions:
  label: {cs: Omezení přístupu, en: Access restrictions}
  mappings: [frbrer:P3030, schema:conditionsOfAccess, bf:usageAndAccessPolicy, dcterms:accessRights]
  used_by: [manifestation]

typeface:
  label: {cs: Druh písma, en: Typeface}
  mappings: [frbrer:P3074]
  used_by: [manifestation_type.book, manifestation_type.old_print]

type_size:
  label: {cs: Velikost písma, en: Type size}
  mappings: [frbrer:P3075]
  used_by: [manifestation_type.book, manifestation_type.old_print]

foliation:
  label: {cs: Foliace, en: Foliation}
  mappings: [frbrer:P3076]
  used_by: [manifestation_type.old_print, manifestation_type.manuscript]

collation:
  label: {cs: Kolace, en: Collation}
  mappings: [frbrer:P3077]
  used_by: [manifestation_type.old_print, manifestation_type.manuscript]

numbering:
  label: {cs: Číslování, en: Numbering}
  mappings: [frbrer:P3079]
  used_by: [manifestation_type.serial]

frequency:
  label: {cs: Periodicita, en: Frequency}
  mappings: [bf:frequency]
  used_by: [manifestation_type.serial]

publication_status:
  label: {cs: Status vydávání, en: Publication status}
  data_type: choice
  value_list: publication_status
  mappings: [frbrer:P3078]
  used_by: [manifestation_type.serial]

music_format:
  label: {cs: Forma hudebniny, en: Format of notated music}
  data_type: choice
  value_list: score_type
  mappings: [bf:musicFormat]
  used_by: [manifestation_type.score]

plate_number:
  label: {cs: Číslo tiskové desky, en: Plate number}
  used_by: [manifestation_type.score]

playing_time:
  label: {cs: Délka záznamu, en: Playing time}
  mappings: [bf:duration, dcterms:extent]
  used_by: [manifestation_type.sound, manifestation_type.audiobook, manifestation_type.film]

playing_speed:
  label: {cs: Rychlost přehrávání, en: Playing speed}
  mappings: [frbrer:P3080, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook]

groove_width:
  label: {cs: Šířka drážky, en: Groove width}
  data_type: choice
  value_list: groove_width
  mappings: [frbrer:P3081, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook]

kind_of_cutting:
  label: {cs: Způsob drážkování, en: Kind of cutting}
  data_type: choice
  value_list: cutting
  mappings: [frbrer:P3082, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook]

tape_configuration:
  label: {cs: Konfigurace pásku, en: Tape configuration}
  mappings: [frbrer:P3083, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook]

kind_of_sound:
  label: {cs: Způsob ozvučení, en: Kind of sound}
  data_type: choice
  value_list: sound
  mappings: [frbrer:P3084, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook, manifestation_type.film]

reproduction_characteristic:
  label: {cs: Speciální přehrávací charakteristika, en: Special reproduction characteristic}
  mappings: [frbrer:P3085, bf:soundCharacteristic]
  used_by: [manifestation_type.sound, manifestation_type.audiobook, manifestation_type.film]

colour:
  label: {cs: Barva, en: Colour}
  data_type: choice
  value_list: colour
  mappings: [frbrer:P3086, bf:colorContent]
  used_by: [manifestation_type.map, manifestation_type.graphic, manifestation_type.film, manifestation_type.microform]

reduction_ratio:
  label: {cs: Faktor zmenšení, en: Reduction ratio}
  mappings: [frbrer:P3087, bf:reductionRatio]
  used_by: [manifestation_type.microform]

polarity:
  label: {cs: Polarita, en: Polarity}
  data_type: choice
  value_list: polarity
  mappings: [frbrer:P3088, bf:polarity]
  used_by: [manifestation_type.microform, manifestation_type.film, manifestation_type.graphic]

generation:
  label: {cs: Generace, en: Generation}
  data_type: choice
  value_list: generation
  mappings: [frbrer:P3089, bf:generation]
  used_by: [manifestation_type.microform, manifestation_type.film, manifestation_type.graphic]

presentation_format:
  label: {cs: Formát promítání, en: Presentation format}
  mappings: [frbrer:P3090]
  used_by: [manifestation_type.film, manifestation_type.graphic]

file_characteristics:
  label: {cs: Charakteristiky souboru, en: File characteristics}
  mappings: [frbrer:P3094, bf:digitalCharacteristic]
  used_by: [manifestation_type.electronic, manifestation_type.ebook, manifestation_type.audiobook]

mode_of_access:
  label: {cs: Způsob přístupu, en: Mode of access}
  mappings: [frbrer:P3095]
  used_by: [manifestation_type.electronic, manifestation_type.ebook, manifestation_type.audiobook]

# Items

item_location:
  label: {cs: Místo uložení, en: Location}
  mappings: [frad:P3047, bf:physicalLocation]
  used_by: [item]

condition:
  label: {cs: Fyzický stav, en: Condition}
  mappings: [frbrer:P3035]
  used_by: [item]

marks:
  label: {cs: Značky a zápisy, en: Marks and inscriptions}
  data_type: long_text
  mappings: [frbrer:P3052]
  used_by: [item]

fingerprint:
  label: {cs: Fingerprint, en: Fingerprint}
  mappings: [frbrer:P3032]
  used_by: [item]

provenance:
  label: {cs: Původ exempláře, en: Provenance}
  data_type: long_text
  mappings: [frbrer:P3033, dcterms:provenance]
  used_by: [item]

custodial_history:
  label: {cs: Historie správy, en: Custodial history}
  data_type: long_text
  mappings: [frad:P3048, bf:custodialHistory, dcterms:provenance]
  used_by: [item]

immediate_source:
  label: {cs: Bezprostřední zdroj nabytí, en: Immediate source of acquisition}
  mappings: [frad:P3049, bf:immediateAcquisition]
  used_by: [item]

exhibition_history:
  label: {cs: Historie výstav, en: Exhibition history}
  data_type: long_text
  mappings: [frbrer:P3034]
  used_by: [item]

treatment_history:
  label: {cs: Historie ošetření, en: Treatment history}
  data_type: long_text
  mappings: [frbrer:P3036]
  used_by: [item]

scheduled_treatment:
  label: {cs: Plánované ošetření, en: Scheduled treatment}
  mappings: [frbrer:P3037]
  used_by: [item]

item_access_restrictions:
  label: {cs: Omezení přístupu, en: Access restrictions}
  mappings: [frbrer:P3038, bf:usageAndAccessPolicy, dcterms:accessRights]
  used_by: [item]

# Agents

person_title:
  label: {cs: Titul, en: Title}
  mappings: [frbrer:P3041, foaf:title, schema:honorificPrefix]
  used_by: [person]

gender:
  label: {cs: Pohlaví, en: Gender}
  data_type: choice
  value_list: gender
  mappings: [frad:P3029, foaf:gender, schema:gender]
  used_by: [person]

place_of_birth:
  label: {cs: Místo narození, en: Place of birth}
  mappings: [frad:P3030]
  used_by: [person]

place_of_death:
  label: {cs: Místo úmrtí, en: Place of death}
  mappings: [frad:P3031]
  used_by: [person]

family_type:
  label: {cs: Typ rodiny, en: Type of family}
  data_type: choice
  value_list: family_type
  mappings: [frad:P3001]
  used_by: [family]

corporate_number:
  label: {cs: Číslo spojené s korporací, en: Number associated with the body}
  mappings: [frbrer:P3044]
  used_by: [corporate_body]

country:
  label: {cs: Země, en: Country}
  is_repeatable: true
  mappings: [frad:P3032]
  used_by: [person, family, corporate_body]

place_of_residence:
  label: {cs: Místo pobytu, en: Place of residence}
  is_repeatable: true
  mappings: [frad:P3033]
  used_by: [person]

associated_place:
  label: {cs: Související místo, en: Associated place}
  is_repeatable: true
  mappings: [frbrer:P3045, frad:P3003]
  used_by: [person, family, corporate_body]

affiliation:
  label: {cs: Afiliace, en: Affiliation}
  is_repeatable: true
  mappings: [frad:P3034]
  used_by: [person]

field_of_activity:
  label: {cs: Obor činnosti, en: Field of activity}
  is_repeatable: true
  mappings: [frad:P3037, frad:P3004, frad:P3042, schema:knowsAbout]
  used_by: [person, family, corporate_body]

occupation:
  label: {cs: Povolání, en: Profession or occupation}
  is_repeatable: true
  mappings: [frad:P3038, schema:jobTitle]
  used_by: [person]

address:
  label: {cs: Adresa, en: Address}
  is_repeatable: true
  mappings: [frad:P3035, frad:P3041, schema:address]
  used_by: [person, corporate_body]

website:
  label: {cs: Webové stránky, en: Website}
  data_type: url
  mappings: [foaf:homepage, schema:url]
  used_by: [person, family, corporate_body]

other_designation:
  label: {cs: Jiné označení, en: Other designation}
  is_repeatable: true
  mappings: [frbrer:P3042, frbrer:P3047]
  used_by: [person, corporate_body]
