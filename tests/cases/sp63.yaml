# Reference cases. `model-computed` values were worked out from the standard by a model; `published` ones name their source.
- name: plain-bending
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B20
    section: {shape: rectangle, b: 1000 mm, h: 400 mm}
    loads: [{name: C1, My: 18 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.8333, values: {M_ult: 21.6 kN*m}}
- name: plain-shear
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: {class: B15, gamma_b2: 0.9}
    section: {shape: rectangle, b: 500 mm, h: 400 mm}
    loads: [{name: C1, N: 300 kN, Qz: 80 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.5042, values: {sigma_mt: 0.2105 MPa}}
- name: bending-rectangle-single
  origin: published
  source: "M. B. Krakovsky, guide to SP 63.13330.2012, example IV.Б.4.1; figures as quoted in the tests of the OpenCS project (rumata-ap/OpenCS)"
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B15
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {area: 1236 mm2, class: A400, a: 40 mm}}
    loads: [{name: C1, My: 200 kN*m, duration: long}]
  expect:
    bending: {status: pass, values: {x: 189 mm, M_ult: 201.9 kN*m}}
- name: bending-double-hogging-short
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 2d16 A500, a: 40 mm}, top: {bars: 4d28 A500, a: 60 mm}}
    loads: [{name: C1, My: -420 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.8808, values: {x: 209.3 mm, M_ult: 476.8 kN*m}}
- name: bending-over-reinforced-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B20
    section: {shape: rectangle, b: 250 mm, h: 450 mm}
    rebar: {bottom: {bars: 4d28 A500, a: 55 mm}}
    loads: [{name: C1, My: 170 kN*m, duration: long}]
  expect:
    bending: {status: fail, utilization: 1.133, values: {xi_R: 0.4934, M_ult: 150.1 kN*m}}
- name: bending-symmetric-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B30
    section: {shape: rectangle, b: 1000 mm, h: 200 mm}
    rebar: {bottom: {bars: d12@200 A400, a: 35 mm}, top: {bars: d12@200 A400, a: 35 mm}}
    loads: [{name: C1, My: 27 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.857, values: {M_ult: 31.5 kN*m}}
- name: bending-tee-web-2018
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2018
    checks: [bending]
    concrete: B25
    section: {shape: tee, b: 200 mm, h: 600 mm, bf_top: 400 mm, hf_top: 100 mm}
    rebar: {bottom: {bars: 4d25 A400, a: 70 mm}}
    loads: [{name: C1, My: 300 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.9532, values: {x: 130.2 mm, M_ult: 314.7 kN*m}}
- name: bending-tee-thin-cantilever-flange
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B25
    section: {shape: tee, b: 250 mm, h: 700 mm, bf_top: 1500 mm, hf_top: 60 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}}
    member: {length: 7.2 m}
    bending: {flange: cantilever}
    loads: [{name: C1, My: 280 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.9122, values: {bf_eff: 610.0 mm, M_ult: 307.0 kN*m}}
- name: bending-biaxial-out-of-scope
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [bending]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 45 mm}}
    loads: [{name: C1, My: 100 kN*m, Mz: 30 kN*m, duration: short}]
  expect:
    bending: {status: not_checked}
- name: strut
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [strut]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    loads: [{name: C1, Qz: 420 kN, duration: long}]
  expect:
    strut: {status: pass, utilization: 0.6502, values: {Q_ult: 646.0 kN}}
- name: shear-general-uniform-load
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    stirrups: {bars: 2d10 A240, spacing: 150 mm}
    shear: {method: general, q: 60 kN/m}
    loads: [{name: C1, Qz: 300 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.8841, values: {q_sw: 178.0 kN/m}}
- name: shear-general-point-load-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    stirrups: {bars: 2d8 A400, spacing: 150 mm}
    shear: {method: general, q: 0 kN/m, c_max: 700 mm}
    loads: [{name: C1, Qz: 330 kN, duration: long}]
  expect:
    shear: {status: fail, utilization: 1.169, values: {C: 700.0 mm, Q_b: 183.8 kN, Q_sw: 98.52 kN}}
- name: shear-general-weak-stirrups
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    stirrups: {bars: 2d6 A240, spacing: 150 mm}
    shear: {method: general, q: 0 kN/m}
    loads: [{name: C1, Qz: 110 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.8916, values: {Q_ult: 123.4 kN}}
- name: shear-simplified-near-support
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    stirrups: {bars: 2d8 A240, spacing: 150 mm}
    shear: {method: simplified, a: 450 mm}
    loads: [{name: C1, Qz: 280 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.8862, values: {Q_b: 264.7 kN, Q_sw: 51.27 kN}}
- name: shear-with-compression-2012
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2012
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 50 mm}, top: {bars: 3d20 A500, a: 50 mm}}
    stirrups: {bars: 2d8 A240, spacing: 100 mm}
    shear: {method: simplified, a: 1.5 m}
    loads: [{name: C1, N: 1600 kN, Qz: 120 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.7201, values: {phi_n: 1.25, Q_ult: 166.6 kN}}
- name: shear-with-compression-2018
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp63
    edition: 2018
    checks: [shear]
    concrete: B25
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 50 mm}, top: {bars: 3d20 A500, a: 50 mm}}
    stirrups: {bars: 2d8 A240, spacing: 100 mm}
    shear: {method: simplified, a: 1.5 m}
    loads: [{name: C1, N: 1600 kN, Qz: 120 kN, duration: short}]
  expect:
    shear: {status: pass, utilization: 0.8112, values: {phi_n: 1.199, Q_ult: 147.9 kN}}
