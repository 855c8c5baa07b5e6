"""Common given names without accents. They only have to tip the balance of a column."""

_NAMES = """
adam adolf agatha alan albert alena ales alexander alexandr alexandre alexej alfred alice alois andrea andrew
anna anne anthony anton antoine antonin arnost arthur astrid barbara barbora bedrich betty blanka bohumil
bohuslav boris bozena brian carl carlos catherine charles charlotte christian christopher dagmar dan dana
daniel daniela david dick dominik douglas eduard edgar edward elena eliska elizabeth emil emile emily emma
eric erich ernest eva ferdinand filip fjodor francis francois frank frantisek franz friedrich gabriel george
georges gerald graham gustav gustave hana hans harry haruki heinrich helen helena henri henry hermann honore
hynek ian ilona irena isaac isabel iva ivan ivana ivo jack jacques jakub james jan jana jane jarmila jaromir
jaroslav jaroslava jean jennifer jindrich jiri jirina jitka jo joanne johann john jonathan jorge jose josef
joseph juan jules julia julie julius karel karl karolina katerina kurt ladislav laura lenka leo lev libor
libuse linda lisa louis lubomir lucie ludmila ludvik ludwig lukas marcel marek margaret maria marie mark
marketa marta martin martina mary matej matthew michael michaela michail michal michel milan milena milos
miloslav miroslav monika neil nikolaj oldrich olga ondrej oscar ota otakar patrick patrik paul pavel pavla
peter petr petra philip pierre radek radka ray raymond richard robert roald roman rudolf sarah sergej simon
stanislav stefan stephen stepan susan svatopluk terry tereza thomas tom tomas umberto ursula vaclav vera
veronika victor viktor viktorie vilem virginia vit vitezslav vladimir vladislav vlasta vojtech walter
wilhelm william wolfgang zbynek zdena zdenek zdenka zuzana
"""
GIVEN_NAMES = frozenset(_NAMES.split())
