# A round pier with its bearing, on the European calculation sheet. The forces and names are made up.
calcdoc: 1

document:
  title: Pier and bearing
  designation: J-2026-31
  language: en
  template: calcsheet
  organization: Example design office
  object: Teaching example. Pipe bridge
  date: 2026-12-25
  people: {author: Name, checker: Name, chief: Name}
  units: {stress: N/mm2}
  revisions:
    - {number: A, date: 2026-12-25, description: First issue}

gamma_n: 1.0
defaults: {code: sp63, edition: 2018, concrete: {class: B30, kind: heavy}}

elements:
  - id: P1
    title: Round pier
    notes: The pier is a cantilever from its footing, so $l_0 = 2*l$.
    section: {shape: circle, d: 600 mm}
    rebar: {ring: {bars: 12d25 A400, a: 60 mm}}
    stirrups: {bars: 2d10 A240, spacing: 200 mm}
    member: {length: 4.5 m, support: cantilever, determinate: true}
    loads:
      - {name: Wind, state: uls, duration: short, N: 1150 kN, My: 290 kN*m, Qz: 65 kN, long: {N: 1000 kN, My: 40 kN*m, Qz: 9 kN}}
      - {name: Test, state: uls, duration: short, N: 2300 kN, My: 110 kN*m, Qz: 24 kN, long: {N: 1000 kN, My: 40 kN*m, Qz: 9 kN}}

  - id: P1-B
    title: Bearing on the pier's head
    detail: summary
    local_compression: {a1: 350 mm, a2: 350 mm, c1: 35 mm, c2: 35 mm, uniform: true}
    loads:
      - {name: Test, state: uls, duration: short, F: 1650 kN}
