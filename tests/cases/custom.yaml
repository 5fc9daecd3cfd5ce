# Faults that formula printers are known for. The expected values are model-computed.
- name: brackets-and-negative-operand
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {k: 2, a: -3, b: 1}
    steps: [y = k*(a^2 + b), z = k - a, w = k*(b - a)/(k - (b - a))]
  expect:
    calculation:
      values: {y: 20, z: 5, w: -4}
- name: root-keeps-units
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {I: 2.133e9 mm4, A: 1600 cm2}
    steps: [i = sqrt(I/A)]
  expect:
    calculation:
      values: {i: 115.46 mm}
- name: mixed-units-add-up
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {a: 1 m, b: 300 mm}
    steps: [L = a + b]
  expect:
    calculation:
      values: {L: 1300 mm}
- name: small-inputs-keep-their-digits
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {eps: 0.002175}
    steps: [xi_R = 0.8/(1 + eps/0.0035)]
  expect:
    calculation:
      values: {xi_R: 0.49339}
- name: near-cancellation
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {M1: 1234.4 kN*m, M2: 1233.6 kN*m}
    steps: [a = M1/3, b = M2/3, d = a - b]
  expect:
    calculation:
      values: {d: 0.26667 kN*m}
- name: negative-force-is-valid
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {N: -100 kN, A: 1000 cm2, M: 10 kN*m, W: 5000 cm3}
    steps: [sigma = N/A + M/W]
  expect:
    calculation:
      values: {sigma: 1 MPa}
- name: else-branch
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {x0: 321.7 mm, h0: 550 mm, xi_R: 0.4934}
    steps: [x = x0 if x0/h0 <= xi_R else xi_R*h0]
  expect:
    calculation:
      values: {x: 271.37 mm}
- name: long-line
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {A: 491 mm2, z: 150 mm}
    steps: [J = A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2 + A*z^2]
  expect:
    calculation:
      values: {J: 2.2095e8 mm4}
- name: just-over-the-limit
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {M: 100.04 kN*m, W: 500 cm3, f: 200 MPa}
    steps: [M_ult = W*f]
    require: {strength: M <= M_ult}
  expect:
    strength: {status: fail, utilization: 1.0004}
- name: undefined-never-passes
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {M: 10 kN*m, W: 0 cm3, f: 200 MPa}
    steps: [sigma = M/W]
    require: {strength: sigma <= f}
  expect:
    strength: {status: not_checked}
- name: zero-capacity-fails
  origin: model-computed
  tolerance: 0.05 %
  element:
    code: custom
    given: {M: 10 kN*m, As: 0 mm2, Rs: 435 MPa, z: 500 mm}
    steps: [M_ult = Rs*As*z]
    require: {strength: M <= M_ult}
  expect:
    strength: {status: fail}
