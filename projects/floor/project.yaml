# A floor beam, its column and the joint between them, on the calculation sheet. The forces and names are made up.
calcdoc: 1

document:
  title: Floor beam, column and fin plate
  designation: J-2026-47
  language: en
  template: calcsheet
  organization: Example design office
  object: Teaching example. Office building
  date: 2026-12-25
  people: {author: Name, checker: Name, chief: Name}

gamma_n: 1.0
defaults: {annex: recommended, steel: S275}

elements:
  - id: L1
    title: Floor loads
    code: en1991
    self_weight: {layers: [{material: concrete, reinforced: true, t: 130 mm}, {g: 0.6 kPa}]}
    imposed: {category: B, area: 21 m2, floors: 1, partitions: 1.5 kN/m}

  - id: L2
    title: Line load on the beam
    code: en1990
    notes: The beams are 3 m apart, and the permanent load includes their weight.
    reliability: {class: CC2}
    combination: {method: eq_6_10, set: B, situation: persistent}
    actions:
      - {name: Floor, kind: permanent, value: 12.2 kN/m}
      - {name: Office, kind: imposed, category: B, value: 11.1 kN/m}

  - id: B1
    title: Floor beam
    code: en1993
    section: IPE 400
    member: {length: 7 m, support: simple, L_lt: 3.5 m}
    lateral_torsional: {method: rolled, load: uniform, k: 1, destabilizing: false}
    deflection: {q: 23.3 kN/m, limit: 250}
    vibration: {p1: 0.9 kPa, q: 4.1 kPa, spacing: 3 m, f_min: 4 Hz}
    loads:
      - {name: Span, state: uls, My: 203 kN*m}
      - {name: Support, state: uls, Qz: 116 kN}

  - id: C1
    title: Column
    code: en1993
    section: HEB 220
    member: {length: 3.6 m}
    lateral_torsional: {psi: -0.5, destabilizing: false}
    beam_column: {diagram_y: {psi: -0.5}, diagram_z: {psi: 0}, diagram_lt: {psi: -0.5}}
    loads:
      - {name: All floors, state: uls, N: 1380 kN, My: 24 kN*m, Mz: 6 kN*m, Qz: 10 kN}
      - {name: Pattern, state: uls, N: 1120 kN, My: 41 kN*m, Mz: 9 kN*m, Qz: 17 kN}

  - id: J1
    title: Fin plate
    code: en1993
    bolts: {bolt: M20 8.8, n1: 4, n2: 1, e1: 40 mm, e2: 45 mm, p1: 70 mm, t: 8.6 mm, e: 55 mm}
    block_tearing: {pattern: side, eccentric: true}
    fillet_weld: {a: 6 mm, length: 290 mm, t: 10 mm, joint: uniform}
    loads:
      - {name: Support, state: uls, Qz: 116 kN}
