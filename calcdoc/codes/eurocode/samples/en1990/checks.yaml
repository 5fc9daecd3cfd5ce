# What `calcdoc codes CHECK` shows: an element that passes each check. The values are made up.
combination:
  checks: [combination]
  annex: ua
  actions:
  - {kind: accidental, name: A0, value: -20.4 kN*m}
  combination: {}
  section: IPE 300
  member: {length: 17.1 m, support: cantilever}
equilibrium:
  checks: [equilibrium]
  annex: ua
  reliability: {class: CC2, category: Б}
  actions:
  - {kind: wind, group: wind, name: A0, value: 6.72 kN*m}
  - {kind: permanent, name: A1, value: -11 kN*m}
  equilibrium: {situation: transient}
  section: IPE 300
  member: {length: 12.2 m, support: simple}
accidental_combination:
  checks: [accidental_combination]
  annex: ua
  actions:
  - {kind: accidental, name: A0, value: -20.4 kN*m}
  section: IPE 300
  member: {length: 17.1 m, support: cantilever}
sls_combination:
  checks: [sls_combination]
  reliability: {class: CC2}
  actions:
  - {name: Floor, kind: permanent, value: 12.2 kN/m}
  - {name: Office, kind: imposed, category: B, value: 11.1 kN/m}
deflection:
  checks: [deflection]
  annex: ua
  actions:
  - {kind: accidental, name: A0, value: -20.4 kN*m}
  section: IPE 300
  member: {length: 17.1 m, support: cantilever}
  deflection: {limit: appearance, spacing: 6 m, w: 12 mm}
vibration:
  checks: [vibration]
  annex: ua
  reliability: {K_FI: 1.1}
  actions:
  - {kind: construction, name: A0, value: 67.6 kN*m}
  - {kind: accidental, name: A1, value: -20.1 kN*m}
  section: IPE 300
  member: {length: 1.28 m, support: simple}
  vibration: {use: dance, p1: 0.5 kPa, q: 3 kPa, spacing: 2 m}
drift:
  checks: [drift]
  annex: ua
  actions:
  - {kind: accidental, name: A0, value: -20.4 kN*m}
  section: IPE 300
  member: {length: 17.1 m, support: cantilever}
  drift: {u: 20 mm, h: 7.72 m, limit: cladding}
