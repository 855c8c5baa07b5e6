# Sample data: people and corporate bodies.
# The library's copies are invented.

agents:
  academia: {name: Academia, class: corporate_body}
  adams-douglas: {name: "Adams, Douglas", dates: "1952-2001"}
  ancelot-claudia: {name: "Ancelot, Claudia"}
  ancerl-karel: {name: "Ančerl, Karel", dates: "1908-1973"}
  annaud-jean-jacques: {name: "Annaud, Jean-Jacques", dates: "1943-"}
  asimov-isaac: {name: "Asimov, Isaac", dates: "1920-1992"}
  austen-jane: {name: "Austen, Jane", dates: "1775-1817", variants: ["Austenová, Jane"], biography: Anglická autorka ironických románů ze života venkovské šlechty.}
  babler-otto-frantisek: {name: "Babler, Otto František", dates: "1901-1984"}
  bach-johann-sebastian: {name: "Bach, Johann Sebastian", dates: "1685-1750", biography: 'Německý barokní skladatel a varhaník, kantor u svatého Tomáše v Lipsku.'}
  banionis-donatas: {name: "Banionis, Donatas", dates: "1924-2014"}
  beatles: {name: Beatles, class: corporate_body, variants: [The Beatles]}
  benackova-gabriela: {name: "Beňačková, Gabriela"}
  benes-svatopluk: {name: "Beneš, Svatopluk", dates: "1918-2007"}
  berliner-philharmoniker: {name: Berliner Philharmoniker, class: corporate_body}
  bernstein-leonard: {name: "Bernstein, Leonard", dates: "1918-1990"}
  bezruc-petr: {name: "Bezruč, Petr", dates: "1867-1958", biography: 'Pseudonym, pod nímž poštovní úředník Vladimír Vašek vydal Slezské písně.'}
  blair-eric-arthur: {name: "Blair, Eric Arthur", dates: "1903-1950"}
  blazek-karel: {name: "Blažek, Karel"}
  bradbury-ray: {name: "Bradbury, Ray", dates: "1920-2012"}
  brecht-bertolt: {name: "Brecht, Bertolt", dates: "1898-1956"}
  brod-max: {name: "Brod, Max", dates: "1884-1968"}
  brousek-antonin: {name: "Brousek, Antonín", dates: "1941-2013"}
  bulgakov-michail-afanasjevic: {name: "Bulgakov, Michail Afanasjevič", dates: "1891-1940", variants: ["Bulgakov, Mikhail"]}
  burian-zdenek: {name: "Burian, Zdeněk", dates: "1905-1981"}
  capek-josef: {name: "Čapek, Josef", dates: "1887-1945", biography: "Malíř a spisovatel, který bratru Karlovi poradil slovo robot."}
  capek-karel: {name: "Čapek, Karel", dates: "1890-1938", biography: 'Prozaik, dramatik a novinář Lidových novin, který ve svých utopiích varoval před zneužitím techniky a moci.'}
  carreras-jose: {name: "Carreras, José", dates: "1946-"}
  carroll-lewis: {name: "Carroll, Lewis", dates: "1832-1898"}
  celbova-ludmila: {name: "Celbová, Ludmila"}
  cerny-oldrich: {name: "Černý, Oldřich"}
  cervantes-saavedra-miguel-de: {name: "Cervantes Saavedra, Miguel de", dates: "1547-1616"}
  ceska-filharmonie: {name: Česká filharmonie, class: corporate_body, variants: [Czech Philharmonic]}
  chicago-symphony-orchestra: {name: Chicago Symphony Orchestra, class: corporate_body}
  chramostova-vlasta: {name: "Chramostová, Vlasta", dates: "1926-2019"}
  christie-agatha: {name: "Christie, Agatha", dates: "1890-1976", variants: ["Christieová, Agatha"], biography: Anglická autorka detektivek s Herculem Poirotem a slečnou Marplovou.}
  cisar-jaroslav: {name: "Císař, Jaroslav", dates: "1894-1983"}
  cleveland-orchestra: {name: Cleveland Orchestra, class: corporate_body}
  connery-sean: {name: "Connery, Sean", dates: "1930-2020"}
  corner-mark: {name: "Corner, Mark"}
  cox-steve: {name: "Cox, Steve"}
  danes-claire: {name: "Danes, Claire", dates: "1979-"}
  dante-alighieri: {name: Dante Alighieri, dates: "1265-1321", variants: ["Alighieri, Dante"], biography: "Florentský básník, který své hlavní dílo napsal ve vyhnanství."}
  darwin-charles: {name: "Darwin, Charles", dates: "1809-1882"}
  defoe-daniel: {name: "Defoe, Daniel", dates: "asi 1660-1731"}
  dewey-melvil: {name: "Dewey, Melvil", dates: "1851-1931", biography: 'Americký knihovník, tvůrce desetinného třídění a spoluzakladatel Americké knihovnické asociace.'}
  dicaprio-leonardo: {name: "DiCaprio, Leonardo", dates: "1974-"}
  dodgson-charles-lutwidge: {name: "Dodgson, Charles Lutwidge", dates: "1832-1898"}
  dostojevskij-fjodor-michajlovic: {name: "Dostojevskij, Fjodor Michajlovič", dates: "1821-1881", variants: ["Dostoevsky, Fyodor"], biography: "Ruský romanopisec, mistr psychologické prózy."}
  doyle-arthur-conan: {name: "Doyle, Arthur Conan", dates: "1859-1930"}
  drapal-miroslav: {name: "Drápal, Miroslav"}
  dvorak-antonin: {name: "Dvořák, Antonín", dates: "1841-1904", biography: 'Skladatel symfonií, komorní hudby a oper, který několik let vedl konzervatoř v New Yorku.'}
  dvorak-libor: {name: "Dvořák, Libor"}
  dvorsky-peter: {name: "Dvorský, Peter", dates: "1951-"}
  eco-umberto: {name: "Eco, Umberto", dates: "1932-2016"}
  eisner-pavel: {name: "Eisner, Pavel", dates: "1889-1958"}
  emmerova-jarmila: {name: "Emmerová, Jarmila"}
  erben-karel-jaromir: {name: "Erben, Karel Jaromír", dates: "1811-1870", biography: "Básník, archivář a sběratel lidových písní a pohádek."}
  fagles-robert: {name: "Fagles, Robert", dates: "1933-2008"}
  fleming-renee: {name: "Fleming, Renée", dates: "1959-"}
  foglar-jaroslav: {name: "Foglar, Jaroslav", dates: "1907-1999"}
  frank-anne: {name: "Frank, Anne", dates: "1929-1945", variants: ["Franková, Anne"]}
  frank-otto: {name: "Frank, Otto", dates: "1889-1980"}
  fricsay-ferenc: {name: "Fricsay, Ferenc", dates: "1914-1963"}
  frida-emil: {name: "Frída, Emil", dates: "1853-1912"}
  fritz-klaus: {name: "Fritz, Klaus"}
  fry-stephen: {name: "Fry, Stephen", dates: "1957-"}
  frybort-zdenek: {name: "Frýbort, Zdeněk"}
  fuks-ladislav: {name: "Fuks, Ladislav", dates: "1923-1994"}
  galbraith-robert: {name: "Galbraith, Robert", biography: "Pseudonym, pod nímž J. K. Rowlingová vydává detektivky."}
  garcia-marquez-gabriel: {name: "García Márquez, Gabriel", dates: "1927-2014"}
  garnett-constance: {name: "Garnett, Constance", dates: "1861-1946"}
  gel-frantisek: {name: "Gel, František", dates: "1901-1972"}
  glaserova-eliska: {name: "Glaserová, Eliška"}
  gombrich-ernst-hans: {name: "Gombrich, Ernst Hans", dates: "1909-2001"}
  gossel-gabriel: {name: "Gössel, Gabriel"}
  grahame-smith-seth: {name: "Grahame-Smith, Seth", dates: "1976-"}
  gregor-frances: {name: "Gregor, Frances"}
  grossman-edith: {name: "Grossman, Edith", dates: "1936-2023"}
  haas-hugo: {name: "Haas, Hugo", dates: "1901-1968"}
  hadac-emil: {name: "Hadač, Emil", dates: "1914-2003"}
  hadacova-alena: {name: "Hadačová, Alena"}
  harrison-george: {name: "Harrison, George", dates: "1943-2001"}
  hasek-jaroslav: {name: "Hašek, Jaroslav", dates: "1883-1923", biography: 'Humorista a bohém, autor stovek povídek a nedokončeného románu o Švejkovi.'}
  hawking-stephen: {name: "Hawking, Stephen", dates: "1942-2018"}
  heim-michael-henry: {name: "Heim, Michael Henry", dates: "1943-2012"}
  heppner-ben: {name: "Heppner, Ben", dates: "1956-"}
  herbert-frank: {name: "Herbert, Frank", dates: "1920-1986"}
  herz-juraj: {name: "Herz, Juraj", dates: "1934-2018"}
  hilsky-martin: {name: "Hilský, Martin", dates: "1943-", biography: "Anglista, který do češtiny přeložil celé Shakespearovo dílo."}
  hoger-karel: {name: "Höger, Karel", dates: "1909-1977"}
  hollanova-jana: {name: "Hollanová, Jana"}
  homer: {name: Homér, variants: [Homéros, Homer], biography: "Řecký pěvec, jemuž tradice připisuje Íliadu a Odysseiu."}
  hoole-charles: {name: "Hoole, Charles", dates: "1610-1667"}
  howard-richard: {name: "Howard, Richard", dates: "1929-2022"}
  hrabal-bohumil: {name: "Hrabal, Bohumil", dates: "1914-1997", biography: 'Prozaik, který z hospodských hovorů a všedních osudů vytvořil osobitý vypravěčský styl.'}
  hrusinsky-rudolf: {name: "Hrušínský, Rudolf", dates: "1920-1994"}
  hulak-jaroslav: {name: "Hulák, Jaroslav"}
  hussey-olivia: {name: "Hussey, Olivia", dates: "1951-2024"}
  hyde-lawrence: {name: "Hyde, Lawrence"}
  ifla: {name: IFLA, class: corporate_body, variants: [International Federation of Library Associations and Institutions]}
  janacek-leos: {name: "Janáček, Leoš", dates: "1854-1928", biography: "Moravský skladatel, jehož opery vycházejí z melodie mluvené řeči."}
  jasienko-jean-michel: {name: "Jasienko, Jean-Michel"}
  jenkins-harold: {name: "Jenkins, Harold", dates: "1909-2000"}
  jirotka-zdenek: {name: "Jirotka, Zdeněk", dates: "1911-2003"}
  jolivet-jean: {name: "Jolivet, Jean"}
  josek-jiri: {name: "Josek, Jiří", dates: "1950-2018"}
  joyce-james: {name: "Joyce, James", dates: "1882-1941"}
  kafka-franz: {name: "Kafka, Franz", dates: "1883-1924", biography: "Pražský německy píšící prozaik, jehož romány vyšly až po jeho smrti."}
  kandler-eva-m: {name: "Kandler, Eva M."}
  karas-vladimir: {name: "Karas, Vladimír"}
  kaspar-adolf: {name: "Kašpar, Adolf", dates: "1877-1934"}
  kerel-francois: {name: "Kérel, François"}
  kert-larry: {name: "Kert, Larry", dates: "1930-1991"}
  kilmartin-joanna: {name: "Kilmartin, Joanna"}
  komensky-jan-amos: {name: "Komenský, Jan Amos", dates: "1592-1670", variants: ["Comenius, Johann Amos"], biography: 'Pedagog, filozof a biskup jednoty bratrské, který velkou část života strávil v exilu.'}
  kondrysova-eva: {name: "Kondrysová, Eva"}
  kopecky-milos: {name: "Kopecký, Miloš", dates: "1922-1996"}
  kosler-zdenek: {name: "Košler, Zdeněk", dates: "1928-1995"}
  kroeber-burkhart: {name: "Kroeber, Burkhart"}
  kubelik-jan: {name: "Kubelík, Jan", dates: "1880-1940"}
  kubelik-rafael: {name: "Kubelík, Rafael", dates: "1914-1996"}
  kundera-milan: {name: "Kundera, Milan", dates: "1929-2023", biography: "Romanopisec a esejista, který od roku 1975 žil ve Francii."}
  kurandova-jarmila: {name: "Kurandová, Jarmila", dates: "1890-1978"}
  kvapil-jaroslav: {name: "Kvapil, Jaroslav", dates: "1868-1950"}
  la-fontaine-henri: {name: "La Fontaine, Henri", dates: "1854-1943"}
  lada-josef: {name: "Lada, Josef", dates: "1887-1957"}
  lamborn-florence: {name: "Lamborn, Florence"}
  laurents-arthur: {name: "Laurents, Arthur", dates: "1917-2011"}
  lawrence-carol: {name: "Lawrence, Carol", dates: "1932-"}
  lee-alan: {name: "Lee, Alan", dates: "1947-"}
  lem-stanislaw: {name: "Lem, Stanisław", dates: "1921-2006"}
  lenard-alexander: {name: "Lenard, Alexander", dates: "1910-1972"}
  lennon-john: {name: "Lennon, John", dates: "1940-1980"}
  lindgren-astrid: {name: "Lindgren, Astrid", dates: "1907-2002", variants: ["Lindgrenová, Astrid"], biography: Švédská autorka knih pro děti.}
  liska-zdenek: {name: "Liška, Zdeněk", dates: "1922-1983"}
  london-symphony-orchestra: {name: London Symphony Orchestra, class: corporate_body}
  longfellow-henry-wadsworth: {name: "Longfellow, Henry Wadsworth", dates: "1807-1882"}
  louthan-howard: {name: "Louthan, Howard"}
  luhrmann-baz: {name: "Luhrmann, Baz", dates: "1962-"}
  ma-yo-yo: {name: "Ma, Yo-Yo", dates: "1955-"}
  maazel-lorin: {name: "Maazel, Lorin", dates: "1930-2014"}
  macha-karel-hynek: {name: "Mácha, Karel Hynek", dates: "1810-1836", biography: "Básník a prozaik, nejvýraznější představitel českého romantismu."}
  mackerras-charles: {name: "Mackerras, Charles", dates: "1925-2010"}
  marly-florence: {name: "Marly, Florence", dates: "1919-1978"}
  masaryk-tomas-garrigue: {name: "Masaryk, Tomáš Garrigue", dates: "1850-1937"}
  mccartney-paul: {name: "McCartney, Paul", dates: "1942-"}
  medek-vladimir: {name: "Medek, Vladimír"}
  menzel-jiri: {name: "Menzel, Jiří", dates: "1938-2020"}
  mertlik-rudolf: {name: "Mertlík, Rudolf", dates: "1913-1985"}
  mikes-vladimir: {name: "Mikeš, Vladimír", biography: 'Překladatel z románských jazyků, který do češtiny převedl celou Božskou komedii.'}
  milne-a-a: {name: "Milne, A. A.", dates: "1882-1956"}
  mitchell-joan-s: {name: "Mitchell, Joan S."}
  mooyaart-doubleday-barbara: {name: "Mooyaart-Doubleday, Barbara"}
  moravkova-alena: {name: "Morávková, Alena"}
  moreno-rita: {name: "Moreno, Rita", dates: "1931-"}
  mornstajnova-alena: {name: "Mornštajnová, Alena", dates: "1963-"}
  moskalyk-antonin: {name: "Moskalyk, Antonín", dates: "1930-2006"}
  muir-edwin: {name: "Muir, Edwin", dates: "1887-1959"}
  muir-willa: {name: "Muir, Willa", dates: "1890-1970"}
  muller-jan-krystof: {name: "Müller, Jan Kryštof", dates: "1673-1721"}
  musorgskij-modest-petrovic: {name: "Musorgskij, Modest Petrovič", dates: "1839-1881", variants: ["Mussorgsky, Modest"]}
  neckar-vaclav: {name: "Neckář, Václav", dates: "1943-"}
  nemcova-bozena: {name: "Němcová, Božena", dates: "1820-1862", variants: ["Panklová, Barbora"], biography: 'Spisovatelka a sběratelka pohádek, jedna ze zakladatelek novodobé české prózy.'}
  neruda-jan: {name: "Neruda, Jan", dates: "1834-1891", biography: "Básník, prozaik a fejetonista z okruhu májovců."}
  neumann-vaclav: {name: "Neumann, Václav", dates: "1920-1995"}
  novack-claudia: {name: "Novack, Claudia"}
  oclc: {name: OCLC, class: corporate_body, variants: [Online Computer Library Center]}
  orwell-george: {name: "Orwell, George", dates: "1903-1950", biography: 'Pseudonym Erica Arthura Blaira, anglického prozaika a kritika totalitních režimů.'}
  osers-ewald: {name: "Osers, Ewald", dates: "1917-2011"}
  otlet-paul: {name: "Otlet, Paul", dates: "1868-1944"}
  panzer-michael: {name: "Panzer, Michael"}
  pargeter-edith: {name: "Pargeter, Edith", dates: "1913-1995"}
  parrott-cecil: {name: "Parrott, Cecil", dates: "1909-1984"}
  pavlicek-frantisek: {name: "Pavlíček, František", dates: "1923-2004"}
  pearce-craig: {name: "Pearce, Craig"}
  petrocchi-giorgio: {name: "Petrocchi, Giorgio", dates: "1921-1989"}
  pick-otto: {name: "Pick, Otto", dates: "1887-1940"}
  pinsky-robert: {name: "Pinsky, Robert", dates: "1940-"}
  pleva-josef-veromir: {name: "Pleva, Josef Věromír", dates: "1899-1985"}
  posustova-stanislava: {name: "Pošustová, Stanislava"}
  previn-andre: {name: "Previn, André", dates: "1929-2019"}
  prokofjev-sergej-sergejevic: {name: "Prokofjev, Sergej Sergejevič", dates: "1891-1953", variants: ["Prokofiev, Sergei"]}
  rabassa-gregory: {name: "Rabassa, Gregory", dates: "1922-2016"}
  ravel-maurice: {name: "Ravel, Maurice", dates: "1875-1937"}
  reiner-fritz: {name: "Reiner, Fritz", dates: "1888-1963"}
  reiner-grete: {name: "Reiner, Grete"}
  rettigova-magdalena-dobromila: {name: "Rettigová, Magdalena Dobromila", dates: "1785-1845"}
  rico-francisco: {name: "Rico, Francisco", dates: "1942-2024"}
  robbins-jerome: {name: "Robbins, Jerome", dates: "1918-1998"}
  rota-nino: {name: "Rota, Nino", dates: "1911-1979"}
  roth-susanna: {name: "Roth, Susanna", dates: "1950-1997"}
  rowling-j-k: {name: "Rowling, J. K.", dates: "1965-", variants: ["Rowlingová, Joanne Kathleen"], biography: "Britská spisovatelka, autorka sedmi románů o Harrym Potterovi."}
  sabina-karel: {name: "Sabina, Karel", dates: "1813-1877"}
  safrankova-libuse: {name: "Šafránková, Libuše", dates: "1953-2021"}
  saint-exupery-antoine-de: {name: "Saint-Exupéry, Antoine de", dates: "1900-1944"}
  saudek-erik-adolf: {name: "Saudek, Erik Adolf", dates: "1904-1963"}
  schlegel-august-wilhelm: {name: "Schlegel, August Wilhelm", dates: "1767-1845"}
  sekora-ondrej: {name: "Sekora, Ondřej", dates: "1899-1967"}
  selver-paul: {name: "Selver, Paul", dates: "1888-1970"}
  senkyrik-ladislav: {name: "Šenkyřík, Ladislav"}
  shakespeare-william: {name: "Shakespeare, William", dates: "1564-1616", biography: "Anglický dramatik, básník a herec alžbětinské doby."}
  shepard-ernest-h: {name: "Shepard, Ernest H.", dates: "1879-1976"}
  sherwood-julia: {name: "Sherwood, Julia"}
  sherwood-peter: {name: "Sherwood, Peter"}
  simeckova-eva: {name: "Šimečková, Eva"}
  skoumal-aloys: {name: "Skoumal, Aloys", dates: "1904-1988"}
  skoumalova-hana: {name: "Skoumalová, Hana", dates: "1903-1999"}
  skvorecky-josef: {name: "Škvorecký, Josef", dates: "1924-2012"}
  sladek-josef-vaclav: {name: "Sládek, Josef Václav", dates: "1845-1912"}
  slater-christian: {name: "Slater, Christian", dates: "1969-"}
  smetana-bedrich: {name: "Smetana, Bedřich", dates: "1824-1884", biography: "Skladatel a dirigent, zakladatel české národní opery."}
  smid-zdenek: {name: "Šmíd, Zdeněk"}
  soderstrom-elisabeth: {name: "Söderström, Elisabeth", dates: "1927-2009"}
  somr-josef: {name: "Somr, Josef", dates: "1934-2022"}
  sondheim-stephen: {name: "Sondheim, Stephen", dates: "1930-2021"}
  starker-janos: {name: "Starker, János", dates: "1924-2013"}
  starr-ringo: {name: "Starr, Ringo", dates: "1940-"}
  stavinohova-zdenka: {name: "Stavinohová, Zdeňka"}
  stekly-karel: {name: "Steklý, Karel", dates: "1903-1987"}
  stepanek-zdenek: {name: "Štěpánek, Zdeněk", dates: "1896-1968"}
  sterk-andrea: {name: "Sterk, Andrea"}
  sulak-marcela: {name: "Sulak, Marcela"}
  talich-vaclav: {name: "Talich, Václav", dates: "1883-1961"}
  tarkovskij-andrej-arsenjevic: {name: "Tarkovskij, Andrej Arsenjevič", dates: "1932-1986", variants: ["Tarkovsky, Andrei"]}
  te-kanawa-kiri: {name: "Te Kanawa, Kiri", dates: "1944-"}
  tenniel-john: {name: "Tenniel, John", dates: "1820-1914"}
  tolkien-j-r-r: {name: "Tolkien, J. R. R.", dates: "1892-1973", variants: ["Tolkien, John Ronald Reuel"], biography: Oxfordský filolog a tvůrce Středozemě.}
  topol-josef: {name: "Topol, Josef", dates: "1935-2015"}
  tumova-miroslava: {name: "Tůmová, Miroslava"}
  vanorny-otmar: {name: "Vaňorný, Otmar", dates: "1860-1947"}
  vasek-vladimir: {name: "Vašek, Vladimír", dates: "1867-1958"}
  vavra-otakar: {name: "Vávra, Otakar", dates: "1911-2011"}
  vohryzek-josef: {name: "Vohryzek, Josef", dates: "1926-1998"}
  vrba-frantisek: {name: "Vrba, František", dates: "1920-1985"}
  vrchlicky-jaroslav: {name: "Vrchlický, Jaroslav", dates: "1853-1912", biography: "Pseudonym Emila Frídy, básníka, dramatika a překladatele."}
  weatherall-marie: {name: "Weatherall, Marie"}
  weatherall-robert: {name: "Weatherall, Robert"}
  weaver-william: {name: "Weaver, William", dates: "1923-2013"}
  weis-rene: {name: "Weis, René"}
  wenzinger-august: {name: "Wenzinger, August", dates: "1905-1996"}
  werich-jan: {name: "Werich, Jan", dates: "1905-1980"}
  whiting-leonard: {name: "Whiting, Leonard", dates: "1950-"}
  wiener-philharmoniker: {name: Wiener Philharmoniker, class: corporate_body}
  wise-robert: {name: "Wise, Robert", dates: "1914-2005"}
  wood-natalie: {name: "Wood, Natalie", dates: "1938-1981"}
  woods-katherine: {name: "Woods, Katherine"}
  zahradnicek-jan: {name: "Zahradníček, Jan", dates: "1905-1960"}
  zeffirelli-franco: {name: "Zeffirelli, Franco", dates: "1923-2019"}
