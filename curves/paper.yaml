title: The paper
description: >-
  Curves from "Symmetry Detection of Rational Space Curves from their Curvature and Torsion" by
  Alcázar, Hermoso and Muntingh.
curves:
  - name: crunode
    x: t/(t^4 + 1)
    y: t^2/(t^4 + 1)
    z: t^3/(t^4 + 1)
    tags: [paper, quartic]
    note: Two mirror planes meet in the axis of a half-turn, which runs through the node.
    source: Alcázar, Hermoso and Muntingh, Example 2
    expect: C2v
  - name: twisted-cubic
    x: t
    y: t^2
    z: t^3
    tags: [paper, cubic, polynomial]
    note: The simplest curve that lies in no plane. G⁻ is constant, so no symmetry is opposite.
    source: Alcázar, Hermoso and Muntingh, Table 1, which names it
    expect: C2
  - name: cusp
    x: t^2
    y: t^3
    z: t^4
    tags: [paper, quartic, polynomial]
    note: A quartic with a cusp at the origin, which every symmetry must fix.
    expect: Cs
  - name: daisy-8
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^2 - v^2
    x: u p
    y: v p
    z: (1 - t^8)/(1 + t^8)
    tags: [paper, daisy]
    note: From above a rose of four petals, but its height keeps only a half-turn, a mirror and a centre.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-12
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^4 - 6u^2 v^2 + v^4
    x: u p
    y: v p
    z: (1 - t^12)/(1 + t^12)
    tags: [paper, daisy]
    note: Eight petals. The factor p is cos 4θ, written in u = cos θ and v = sin θ.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-16
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^6 - 15u^4 v^2 + 15u^2 v^4 - v^6
    x: u p
    y: v p
    z: (1 - t^16)/(1 + t^16)
    tags: [paper, daisy]
    note: "Twelve petals, yet the same four maps as every daisy: t, -t, 1/t and -1/t."
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-20
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^8 - 28u^6 v^2 + 70u^4 v^4 - 28u^2 v^6 + v^8
    x: u p
    y: v p
    z: (1 - t^20)/(1 + t^20)
    tags: [paper, daisy]
    note: Sixteen petals. The higher the degree, the flatter they lie against z = 1 and z = -1.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-24
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^10 - 45u^8 v^2 + 210u^6 v^4 - 210u^4 v^6 + 45u^2 v^8 - v^10
    x: u p
    y: v p
    z: (1 - t^24)/(1 + t^24)
    tags: [paper, daisy]
    note: Twenty petals. Its shadow has 40 symmetries in the plane, and the curve four in space.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-28
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^12 - 66u^10 v^2 + 495u^8 v^4 - 924u^6 v^6 + 495u^4 v^8 - 66u^2 v^10 + v^12
    x: u p
    y: v p
    z: (1 - t^28)/(1 + t^28)
    tags: [paper, daisy]
    note: 24 petals. Reversing t mirrors it in the plane y = 0.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-32
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^14 - 91u^12 v^2 + 1001u^10 v^4 - 3003u^8 v^6 + 3003u^6 v^8 - 1001u^4 v^10 + 91u^2 v^12 - v^14
    x: u p
    y: v p
    z: (1 - t^32)/(1 + t^32)
    tags: [paper, daisy]
    note: 28 petals. The map t ↦ 1/t turns it upside down about the y-axis.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-36
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^16 - 120u^14 v^2 + 1820u^12 v^4 - 8008u^10 v^6 + 12870u^8 v^8 - 8008u^6 v^10 + 1820u^4 v^12 - 120u^2 v^14 + v^16
    x: u p
    y: v p
    z: (1 - t^36)/(1 + t^36)
    tags: [paper, daisy]
    note: 32 petals. The map t ↦ -1/t sends each point to its opposite.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-40
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^18 - 153u^16 v^2 + 3060u^14 v^4 - 18564u^12 v^6 + 43758u^10 v^8 - 43758u^8 v^10 + 18564u^6 v^12 - 3060u^4 v^14 + 153u^2 v^16 - v^18
    x: u p
    y: v p
    z: (1 - t^40)/(1 + t^40)
    tags: [paper, daisy]
    note: 36 petals. K and T grow with the degree, while their gcd stays of degree 2.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: daisy-44
    let:
      u: (1 - t^2)/(1 + t^2)
      v: 2t/(1 + t^2)
      p: u^20 - 190u^18 v^2 + 4845u^16 v^4 - 38760u^14 v^6 + 125970u^12 v^8 - 184756u^10 v^10 + 125970u^8 v^12 - 38760u^6 v^14 + 4845u^4 v^16 - 190u^2 v^18 + v^20
    x: u p
    y: v p
    z: (1 - t^44)/(1 + t^44)
    tags: [paper, daisy]
    note: Forty petals, the largest daisy that the paper times.
    source: Alcázar, Hermoso and Muntingh, Example 3 and Table 2
    expect: C2h
  - name: dense-4
    x: (-2t^4 + 7t^3 + 8t^2 + 2t - 2)/(-6t^4 + 4t^3 - 8t^2 + 7t + 1)
    y: (-8t^4 + t^3 + 4t^2 - t - 1)/(2t^4 + t^3 - 8t^2 + 4t + 4)
    z: (7t^4 + 5t^3 + 4t^2 - 6t - 5)/(-8t^4 + 6t^3 + 3t^2 - 7t - 8)
    tags: [paper, random]
    note: Random coefficients of 4 bits. G⁺ is t - s and G⁻ is constant, as for almost every curve.
    source: Alcázar, Hermoso and Muntingh, Table 3 (a new draw from its family)
    expect: C1
  - name: dense-10
    x: (-1463t^10 - 20804t^9 + 14993t^8 - 29189t^7 + 28362t^6 + 1858t^5 - 6152t^4 + 24879t^3 + 29458t^2 + 7728t - 4136)/(-21804t^10 - 19425t^9 + 6554t^8 + 1409t^7 - 30121t^6 + 15131t^5 + 15276t^4 - 28698t^3 + 1904t^2 + 14196t - 604)
    y: (1939t^10 + 24283t^9 - 10729t^8 - 28768t^7 + 24557t^6 + 11339t^5 - 26496t^4 - 31473t^3 + 25779t^2 + 18623t + 12442)/(-31530t^10 - 27925t^9 + 8471t^8 + 375t^7 + 30090t^6 + 22533t^5 - 15216t^4 - 807t^3 - 11049t^2 + 25795t + 2850)
    z: (955t^10 - 1094t^9 - 4618t^8 - 16731t^7 - 11848t^6 - 15048t^5 + 30026t^4 + 104t^3 + 27160t^2 + 31781t + 13097)/(25334t^10 - 1549t^9 + 31050t^8 + 21103t^7 + 19300t^6 + 11020t^5 - 10462t^4 + 4556t^3 - 22573t^2 + 7176t + 16356)
    tags: [paper, random]
    note: Random coefficients of 16 bits. One prime is enough to prove that it has no symmetry.
    source: Alcázar, Hermoso and Muntingh, Table 3 (a new draw from its family)
    expect: C1
  - name: dense-18
    x: (92297590t^18 - 1973981845t^17 + 991564256t^16 + 1001090106t^15 - 1880712865t^14 + 124729224t^13 + 930287328t^12 - 39534912t^11 - 95872740t^10 - 1363349908t^9 + 982526258t^8 - 1912923438t^7 + 1858720391t^6 + 121751465t^5 - 403123853t^4 + 1630434967t^3 + 1930549412t^2 + 506456970t - 271041746)/(-997188872t^18 - 52834894t^17 - 724106993t^16 + 1690497764t^15 + 186776493t^14 + 127023495t^13 + 1591382745t^12 - 703078821t^11 - 1885325847t^10 + 1609337232t^9 + 743061145t^8 - 1736404158t^7 - 2062559165t^6 + 1689440957t^5 + 1220455188t^4 + 815398390t^3 - 1428914935t^2 - 1272987057t + 429497920)
    y: (470250063t^18 + 1071848708t^17 + 62534620t^16 - 71685719t^15 - 302595367t^14 - 1096479554t^13 - 776461327t^12 - 986146093t^11 + 1967725508t^10 + 6806441t^9 + 1779939760t^8 + 2082737482t^7 + 858303753t^6 - 2066316556t^5 - 1830045532t^4 + 555122064t^3 + 24520514t^2 + 1971955756t + 1476720931)/(958618561t^18 + 947468700t^17 - 1914131696t^16 - 151724220t^15 - 1706456526t^14 - 967974038t^13 - 1853946441t^12 - 1088594443t^11 - 1109909026t^10 + 1807831942t^9 + 1660250125t^8 - 101509732t^7 + 2034831020t^6 + 1382987044t^5 + 1264836848t^4 + 722177043t^3 - 685586412t^2 + 298566281t - 1479284938)
    z: (-1397348937t^18 + 2146624322t^17 - 1675297277t^16 - 2114630382t^15 - 1859506624t^14 + 425310704t^13 + 860743486t^12 - 160732175t^11 - 1979346393t^10 - 162850259t^9 + 560025635t^8 - 1787446256t^7 + 1279384001t^6 - 328333754t^5 - 1315920533t^4 - 911098688t^3 - 1282502806t^2 + 1830941902t - 1696074046)/(-1746329095t^18 - 1377507498t^17 + 581306560t^16 + 1010131247t^15 + 489252233t^14 + 1455356474t^13 + 1096467457t^12 - 1151093923t^11 - 715337740t^10 - 571303724t^9 - 173518646t^8 + 1007773002t^7 + 1476823710t^6 + 414056767t^5 + 914956012t^4 - 1456404717t^3 - 1407635604t^2 - 674160829t + 1208396418)
    tags: [paper, random]
    note: The highest degree that the paper draws at random, with coefficients of 32 bits.
    source: Alcázar, Hermoso and Muntingh, Table 3 (a new draw from its family)
    expect: C1
  - name: central-4
    x: (2t^4 - 2t^3 + 2t - 2)/(8t^4 + 7t^3 - 2t^2 + 7t + 8)
    y: (-t^4 - 7t^3 + 7t + 1)/(-8t^4 + 4t^3 - 6t^2 + 4t - 8)
    z: (t^4 + t^3 - t - 1)/(4t^4 + t^3 - 8t^2 + t + 4)
    tags: [paper, random]
    note: Random, but with x(1/t) = -x(t), which plants a centre at the origin.
    source: Alcázar, Hermoso and Muntingh, Table 4 (a new draw from its family)
    expect: Ci
  - name: central-10
    x: (4136t^10 - 7728t^9 - 29458t^8 - 24879t^7 + 6152t^6 - 6152t^4 + 24879t^3 + 29458t^2 + 7728t - 4136)/(1858t^10 + 28362t^9 - 29189t^8 + 14993t^7 - 20804t^6 - 1463t^5 - 20804t^4 + 14993t^3 - 29189t^2 + 28362t + 1858)
    y: (604t^10 - 14196t^9 - 1904t^8 + 28698t^7 - 15276t^6 + 15276t^4 - 28698t^3 + 1904t^2 + 14196t - 604)/(15131t^10 - 30121t^9 + 1409t^8 + 6554t^7 - 19425t^6 - 21804t^5 - 19425t^4 + 6554t^3 + 1409t^2 - 30121t + 15131)
    z: (-12442t^10 - 18623t^9 - 25779t^8 + 31473t^7 + 26496t^6 - 26496t^4 - 31473t^3 + 25779t^2 + 18623t + 12442)/(11339t^10 + 24557t^9 - 28768t^8 - 10729t^7 + 24283t^6 + 1939t^5 + 24283t^4 - 10729t^3 - 28768t^2 + 24557t + 11339)
    tags: [paper, random]
    note: Coefficients of 16 bits. The numerators change sign when read backwards; the denominators do not.
    source: Alcázar, Hermoso and Muntingh, Table 4 (a new draw from its family)
    expect: Ci
  - name: central-18
    x: (271041746t^18 - 506456970t^17 - 1930549412t^16 - 1630434967t^15 + 403123853t^14 - 121751465t^13 - 1858720391t^12 + 1912923438t^11 - 982526258t^10 + 982526258t^8 - 1912923438t^7 + 1858720391t^6 + 121751465t^5 - 403123853t^4 + 1630434967t^3 + 1930549412t^2 + 506456970t - 271041746)/(-1363349908t^18 - 95872740t^17 - 39534912t^16 + 930287328t^15 + 124729224t^14 - 1880712865t^13 + 1001090106t^12 + 991564256t^11 - 1973981845t^10 + 92297590t^9 - 1973981845t^8 + 991564256t^7 + 1001090106t^6 - 1880712865t^5 + 124729224t^4 + 930287328t^3 - 39534912t^2 - 95872740t - 1363349908)
    y: (-429497920t^18 + 1272987057t^17 + 1428914935t^16 - 815398390t^15 - 1220455188t^14 - 1689440957t^13 + 2062559165t^12 + 1736404158t^11 - 743061145t^10 + 743061145t^8 - 1736404158t^7 - 2062559165t^6 + 1689440957t^5 + 1220455188t^4 + 815398390t^3 - 1428914935t^2 - 1272987057t + 429497920)/(1609337232t^18 - 1885325847t^17 - 703078821t^16 + 1591382745t^15 + 127023495t^14 + 186776493t^13 + 1690497764t^12 - 724106993t^11 - 52834894t^10 - 997188872t^9 - 52834894t^8 - 724106993t^7 + 1690497764t^6 + 186776493t^5 + 127023495t^4 + 1591382745t^3 - 703078821t^2 - 1885325847t + 1609337232)
    z: (-1476720931t^18 - 1971955756t^17 - 24520514t^16 - 555122064t^15 + 1830045532t^14 + 2066316556t^13 - 858303753t^12 - 2082737482t^11 - 1779939760t^10 + 1779939760t^8 + 2082737482t^7 + 858303753t^6 - 2066316556t^5 - 1830045532t^4 + 555122064t^3 + 24520514t^2 + 1971955756t + 1476720931)/(6806441t^18 + 1967725508t^17 - 986146093t^16 - 776461327t^15 - 1096479554t^14 - 302595367t^13 - 71685719t^12 + 62534620t^11 + 1071848708t^10 + 470250063t^9 + 1071848708t^8 + 62534620t^7 - 71685719t^6 - 302595367t^5 - 1096479554t^4 - 776461327t^3 - 986146093t^2 + 1967725508t + 6806441)
    tags: [paper, random]
    note: Coefficients of 32 bits, and G⁻ is still only ts - 1.
    source: Alcázar, Hermoso and Muntingh, Table 4 (a new draw from its family)
    expect: Ci
