calcdoc: 1

document:
  title: Check of a beam
  designation: 0000-CALC
  language: en                     # en, ru or uk

elements:
  - id: B1
    title: Simply supported beam
    code: custom
    given:
      q: {value: 10 kN/m, text: Design load}
      l: {value: 6 m, text: Span}
      W: {value: 557 cm3, text: Section modulus}
      f: {value: 235 MPa, text: Design strength}
    steps:
      - {formula: M = q*l^2/8, text: Moment at midspan}
      - {formula: sigma = M/W, text: Stress}
    require:
      strength: {condition: sigma <= f, text: Strength in bending}
