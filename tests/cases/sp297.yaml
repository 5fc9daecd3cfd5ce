# Reference cases, model-computed from the standard. No published worked example is known.

- name: bending-rectangle-no-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 1000 mm, h: 200 mm}
    loads: [{name: C1, My: 15 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.8182, values: {W_pl: 11030 cm**3, M_ult: 18.33 kN*m}}

- name: bending-no-bars-strength-missing
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B30, residual: Bft3 2.5c}
    section: {shape: rectangle, b: 1000 mm, h: 200 mm}
    loads: [{name: C1, My: 10 kN*m, duration: long}]
  expect:
    bending: {status: not_checked}

- name: bending-rectangle-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d14 A500, a: 40 mm}}
    loads: [{name: C1, My: 420 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.9259, values: {x: 201.9 mm, M_ult: 453.6 kN*m}}

- name: bending-subclass-e-capped
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B25, residual: Bft3 3e, Rfbt_n: 2.0 MPa}
    section: {shape: rectangle, b: 1000 mm, h: 220 mm}
    rebar: {bottom: {bars: d12@200 A500, a: 35 mm}}
    loads: [{name: C1, My: 70 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.9199, values: {x: 39.16 mm, M_ult: 76.1 kN*m}}

- name: bending-over-reinforced-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B20, residual: Bft3 3a, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 250 mm, h: 450 mm}
    rebar: {bottom: {bars: 4d28 A500, a: 55 mm}}
    loads: [{name: C1, My: 140 kN*m, duration: long}]
  expect:
    bending: {status: fail, utilization: 1.07, values: {xi_R: 0.4934, M_ult: 130.8 kN*m}}

- name: bending-below-cracking-moment-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B40, residual: Bft3 1c, Rfbt_n: 3.6 MPa}
    section: {shape: rectangle, b: 1000 mm, h: 300 mm}
    rebar: {bottom: {bars: d10@250 A500, a: 35 mm}}
    loads: [{name: C1, My: 62 kN*m, duration: short}]
  expect:
    bending: {status: fail, utilization: 1.05, values: {M_ult: 67.9 kN*m}}

- name: bending-tee-no-bars-flange
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B25, residual: Bft3 4c, Rfbt_n: 2.4 MPa}
    section: {shape: tee, b: 100 mm, h: 300 mm, bf_top: 500 mm, hf_top: 80 mm}
    bending: {method: residual}
    loads: [{name: C1, My: 14 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.9008, values: {x: 23.68 mm, M_ult: 15.54 kN*m}}

- name: bending-i-no-bars-web
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B25, residual: Bft3 5b, Rfbt_n: 2.4 MPa}
    section: {shape: i, b: 100 mm, h: 500 mm, bf_top: 200 mm, hf_top: 40 mm, bf_bottom: 400 mm, hf_bottom: 100 mm}
    bending: {method: residual}
    loads: [{name: C1, My: 65 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.9062, values: {x: 151.4 mm, M_ult: 71.73 kN*m}}

- name: bending-tee-bars-flange
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B30, residual: Bft3 2b, Rfbt_n: 2.4 MPa}
    section: {shape: tee, b: 200 mm, h: 500 mm, bf_top: 800 mm, hf_top: 100 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}}
    loads: [{name: C1, My: 230 kN*m, duration: short}]
  expect:
    bending: {status: pass, utilization: 0.9283, values: {x: 50.06 mm, M_ult: 247.8 kN*m}}

- name: bending-i-bars-web
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B30, residual: Bft3 4c, Rfbt_n: 2.8 MPa}
    section: {shape: i, b: 120 mm, h: 800 mm, bf_top: 500 mm, hf_top: 90 mm, bf_bottom: 260 mm, hf_bottom: 150 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 70 mm}}
    loads: [{name: C1, My: 610 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.939, values: {x: 302.1 mm, M_ult: 649.6 kN*m}}

- name: bending-ring-no-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [bending]
    concrete: {class: B35, residual: Bft3 3c, Rfbt_n: 2.8 MPa}
    section: {shape: ring, d: 800 mm, t: 80 mm}
    loads: [{name: C1, My: 100 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.9156, values: {alpha_r: 0.07606, M_ult: 109.2 kN*m}}

- name: compression-no-bars-inside
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression, axial]
    concrete: {class: B25, residual: Bft3 2c, Rfbt_n: 2.0 MPa, gamma_b3: 0.85}
    section: {shape: rectangle, b: 1000 mm, h: 300 mm}
    member: {length: 3 m, l0: 3 m, determinate: false}
    loads: [{name: C1, N: 1900 kN, My: 0 kN*m, long: {N: 1900 kN, My: 0 kN*m}, duration: long}]
  expect:
    compression: {status: pass, utilization: 0.6887, values: {eta: 1.182, N_ult: 2759 kN}}
    axial: {status: pass, utilization: 0.7049, values: {phi: 0.9, N_ult: 2695 kN}}

- name: compression-no-bars-outside-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 1000 mm, h: 400 mm}
    member: {length: 1.5 m, l0: 1.5 m, determinate: false}
    loads: [{name: C1, N: 300 kN, My: 75 kN*m, duration: short}]
  expect:
    compression: {status: fail, utilization: 1.117, values: {N_ult: 268.5 kN}}

- name: compression-large-eccentricity
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 3b, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 400 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}, top: {bars: 3d22 A500, a: 50 mm}}
    member: {length: 6 m, l0_y: 7.2 m, l0_z: 4.2 m, determinate: false}
    loads: [{name: C1, N: 700 kN, My: 280 kN*m, long: {N: 500 kN, My: 160 kN*m}, duration: short}]
  expect:
    compression: {status: pass, utilization: 0.875, values: {eta: 1.179, x: 155.6 mm, M_ult: 537.4 kN*m}}

- name: compression-small-eccentricity
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 3b, Rfbt_n: 2.4 MPa, gamma_b3: 0.85}
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 50 mm}, top: {bars: 3d20 A500, a: 50 mm}}
    member: {length: 4.2 m, l0: 4.2 m, determinate: true}
    loads: [{name: C1, N: 1800 kN, My: 60 kN*m, long: {N: 1800 kN, My: 60 kN*m}, duration: long}]
  expect:
    compression: {status: pass, utilization: 0.876, values: {x: 275 mm, M_ult: 425.7 kN*m}}

- name: compression-ring-no-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 3c, Rfbt_n: 2.4 MPa}
    section: {shape: ring, d: 600 mm, t: 80 mm}
    member: {length: 2 m, l0: 2 m, determinate: false}
    loads: [{name: C1, N: 500 kN, My: 110 kN*m, duration: short}]
  expect:
    compression: {status: pass, utilization: 0.7624, values: {alpha_r: 0.2663, M_ult: 144.3 kN*m}}

- name: compression-ring-plastic-cap-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 3c, Rfbt_n: 2.4 MPa}
    section: {shape: ring, d: 600 mm, t: 80 mm}
    member: {length: 2 m, l0: 2 m, determinate: false}
    loads: [{name: C1, N: 1600 kN, My: 115 kN*m, duration: short}]
  expect:
    compression: {status: fail, utilization: 1.164, values: {M_r: 163.2 kN*m, M_ult: 98.81 kN*m}}

- name: compression-ring-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: ring, d: 600 mm, t: 100 mm}
    rebar: {ring: {bars: 12d16 A500, a: 50 mm}}
    member: {length: 6 m, l0: 6 m, determinate: false}
    loads: [{name: C1, N: 700 kN, My: 230 kN*m, long: {N: 500 kN, My: 100 kN*m}, duration: short}]
  expect:
    compression: {status: pass, utilization: 0.7215, values: {xi_cir: 0.3585, M_ult: 349.1 kN*m}}

- name: compression-ring-light-bars-capped
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression]
    concrete: {class: B35, residual: Bft3 4c, Rfbt_n: 2.8 MPa}
    section: {shape: ring, d: 800 mm, t: 120 mm}
    rebar: {ring: {bars: 8d10 A500, a: 45 mm}}
    member: {length: 2 m, l0: 2 m, determinate: false}
    loads: [{name: C1, N: 60 kN, My: 300 kN*m, duration: short}]
  expect:
    compression: {status: pass, utilization: 0.7785, values: {xi_cir: 0.1726, M_r: 407 kN*m, M_pl: 363.6 kN*m, M_ult: 385.4 kN*m}}

- name: compression-tee-and-torsion-out-of-scope
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [compression, torsion]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: tee, b: 250 mm, h: 500 mm, bf_top: 600 mm, hf_top: 100 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 50 mm}, top: {bars: 3d16 A500, a: 40 mm}}
    member: {length: 3 m, l0: 3 m, determinate: false}
    loads: [{name: C1, N: 600 kN, My: 150 kN*m, T: 10 kN*m, duration: short}]
  expect:
    compression: {status: not_checked}
    torsion: {status: not_checked}

- name: nonlinear-beam
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp297
    checks: [nonlinear]
    concrete: {class: B30, residual: Bft3 2.5b, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}}
    nonlinear: {diagram: trilinear}
    loads: [{name: C1, My: 280 kN*m, duration: short}]
  expect:
    nonlinear: {status: pass, utilization: 0.3606, values: {eps_fbt3: 0.01749, eps_b_max: 0.001262, M_ult: 330.1 kN*m}}

- name: nonlinear-softening-no-bars-fails
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp297
    checks: [nonlinear]
    concrete: {class: B30, residual: Bft3 1a, Rfbt_n: 3.2 MPa}
    section: {shape: rectangle, b: 1000 mm, h: 200 mm}
    nonlinear: {diagram: trilinear}
    loads: [{name: C1, My: 42 kN*m, duration: short}]
  expect:
    nonlinear: {status: fail, utilization: 1.158, values: {M_ult: 36.27 kN*m}}

- name: strut-shear-and-detailing
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [strut, shear, detailing]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa, fibre: {mu_fv: 1 %, l_f: 40 mm, d_f: 0.7 mm}}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}, top: {bars: 2d14 A500, a: 45 mm}}
    stirrups: {bars: 2d10 A500, spacing: 300 mm}
    shear: {method: simplified, a: 2 m}
    detailing: {type: beam, exposure: indoor, precast: false, aggregate: 20 mm}
    loads: [{name: C1, My: 150 kN*m, Qz: 140 kN, duration: short}]
  expect:
    strut: {status: pass, utilization: 0.1664, values: {Q_ult: 841.5 kN}}
    shear: {status: pass, utilization: 0.5865, values: {Q_b: 152.3 kN, Q_sw: 86.39 kN}}
    detailing: {status: pass, values: {s_w_max: 412.5 mm}}

- name: shear-general-point-load-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [shear]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}}
    stirrups: {bars: 2d10 A240, spacing: 150 mm}
    shear: {method: general, q: 0 kN/m, c_max: 900 mm}
    loads: [{name: C1, Qz: 400 kN, duration: long}]
  expect:
    shear: {status: fail, utilization: 1.077, values: {Q_b: 251.3 kN, Q_sw: 120.2 kN}}

- name: inclined-moment
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [inclined_moment]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}}
    stirrups: {bars: 2d8 A240, spacing: 150 mm}
    inclined_moment: {method: simplified, Ns: 200 kN}
    loads: [{name: C1, My: 140 kN*m, duration: long}]
  expect:
    inclined_moment: {status: pass, utilization: 0.8853, values: {M_fbt: 65.61 kN*m, M_ult: 158.1 kN*m}}

- name: local-compression
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [local_compression]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa, gamma_b2: 0.9}
    local_compression: {a1: 250 mm, a2: 200 mm, c1: 100 mm, c2: 800 mm, uniform: true}
    loads: [{name: C1, F: 1200 kN, duration: long}]
  expect:
    local_compression: {status: pass, utilization: 0.868, values: {phi_b: 2.008, N_ult: 1382 kN}}

- name: punching
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [punching]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    punching: {cy: 400 mm, cz: 400 mm, h0: 190 mm}
    loads: [{name: C1, F: 680 kN, duration: long}]
  expect:
    punching: {status: pass, utilization: 0.9127, values: {u: 2360 mm, F_b_ult: 745 kN}}

- name: crack-formation-tee
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_formation]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    section: {shape: tee, b: 200 mm, h: 500 mm, bf_top: 800 mm, hf_top: 100 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}}
    loads: [{name: S1, state: sls, My: 50 kN*m, long: {My: 35 kN*m}}]
  expect:
    crack_formation: {status: info, values: {W_pl: 22520 cm**3, M_crc: 54.06 kN*m}}

- name: crack-width-and-deflection-beam
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_width, deflection]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa, humidity: 60 %, fibre: {mu_fv: 0.6 %, l_f: 48 mm, d_f: 0.8 mm}}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    member: {length: 7.2 m, support: simple}
    crack_width: {limit: durability}
    deflection: {load: uniform, method: simple, f_ult: 34 mm}
    loads: [{name: S1, state: sls, My: 300 kN*m, long: {My: 240 kN*m}}]
  expect:
    crack_width: {status: pass, utilization: 0.9404, values: {sigma_s: 298.1 MPa, l_s: 475.7 mm, a_crc_long: 0.2821 mm}}
    deflection: {status: pass, utilization: 0.7593, values: {M_crc: 86.86 kN*m, f: 25.81 mm}}

- name: crack-width-phi-2-once-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_width]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa, fibre: {mu_fv: 0.6 %, l_f: 48 mm, d_f: 0.8 mm}}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}, top: {bars: 2d16 A500, a: 40 mm}}
    crack_width: {limit: durability, phi_2_use: once}
    loads: [{name: S1, state: sls, My: 300 kN*m, long: {My: 240 kN*m}}]
  expect:
    crack_width: {status: fail, utilization: 1.881, values: {l_s: 475.7 mm, a_crc_long: 0.5643 mm, a_crc_short: 0.7061 mm}}

- name: crack-width-lever-arm
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_width]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa, fibre: {mu_fv: 0.6 %, l_f: 48 mm, d_f: 0.8 mm}}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 50 mm}}
    crack_width: {limit: durability, stress: lever}
    loads: [{name: S1, state: sls, My: 300 kN*m, long: {My: 240 kN*m}}]
  expect:
    crack_width: {status: pass, utilization: 0.768, values: {sigma_s: 258.5 MPa, a_crc_long: 0.2304 mm, a_crc_long_once: 0.4608 mm}}

- name: crack-width-spacing-capped-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_width]
    concrete: {class: B25, residual: Bft3 1.5b, Rfbt_n: 2.0 MPa, fibre: {mu_fv: 0.5 %, l_f: 30 mm, d_f: 0.75 mm}}
    section: {shape: rectangle, b: 1000 mm, h: 350 mm}
    rebar: {bottom: {bars: d20@200 A500, a: 50 mm}}
    crack_width: {limit: permeability}
    loads: [{name: S1, state: sls, My: 180 kN*m, long: {My: 165 kN*m}}]
  expect:
    crack_width: {status: fail, utilization: 1.318, values: {l_s: 350 mm, a_crc_long: 0.2636 mm}}

- name: crack-width-with-compression
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [crack_width]
    concrete: {class: B30, residual: Bft3 2c, Rfbt_n: 2.4 MPa, fibre: {mu_fv: 0.8 %, l_f: 54 mm, d_f: 0.5 mm}}
    section: {shape: rectangle, b: 400 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d22 A500, a: 50 mm}, top: {bars: 3d22 A500, a: 50 mm}}
    crack_width: {limit: durability}
    loads: [{name: S1, state: sls, N: 400 kN, My: 240 kN*m, long: {N: 350 kN, My: 180 kN*m}}]
  expect:
    crack_width: {status: pass, utilization: 0.6317, values: {M_crc: 110.5 kN*m, sigma_s: 315.8 MPa}}

- name: prestress-losses-bending-cracks
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [prestress_losses, bending, crack_width]
    concrete: {class: B40, residual: Bft3 2.5c, Rfbt_n: 2.8 MPa, humidity: 60 %, fibre: {mu_fv: 1 %, l_f: 40 mm, d_f: 0.8 mm}}
    section: {shape: rectangle, b: 300 mm, h: 700 mm}
    rebar: {top: {bars: 2d14 A500, a: 40 mm}}
    prestress: {bottom: {bars: 4d20 A800, a: 70 mm}, sigma_sp: 700 MPa, tensioning: pre, method: mechanical, length: 13 m, delta_t: 0 K, form_loss: 30 MPa, anchor_slip: 2 mm, heat_cured: false, Rbp: 28 MPa, M_transfer: 60 kN*m, gamma_s3: 1}
    crack_width: {limit: durability}
    loads:
      - {name: C1, My: 560 kN*m, duration: long}
      - {name: S1, state: sls, My: 480 kN*m, long: {My: 430 kN*m}}
  expect:
    prestress_losses: {status: pass, utilization: 0.9722, values: {P: 612.2 kN}}
    bending: {status: pass, utilization: 0.9692, values: {x: 170.7 mm, M_ult: 577.8 kN*m}}
    crack_width: {status: pass, utilization: 0.6333, values: {M_crc: 364.4 kN*m, sigma_s: 198.1 MPa}}

- name: transfer-i-web
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [transfer]
    concrete: {class: B40, residual: Bft3 3c, Rfbt_n: 2.8 MPa, humidity: 60 %}
    section: {shape: i, b: 120 mm, h: 900 mm, bf_top: 400 mm, hf_top: 120 mm, bf_bottom: 320 mm, hf_bottom: 130 mm}
    rebar: {top: {bars: 4d14 A500, a: 40 mm}}
    prestress: {bottom: {bars: 4d25 A800, a: 70 mm}, sigma_sp: 700 MPa, tensioning: pre, method: mechanical, length: 13 m, delta_t: 0 K, form_loss: 30 MPa, anchor_slip: 2 mm, heat_cured: false, Rbp: 32 MPa, M_transfer: 80 kN*m}
    transfer: {M: -20 kN*m, Rfbt3_p: 2.0 MPa, Rfbt_p: 2.2 MPa}
  expect:
    transfer: {status: pass, utilization: 0.6692, values: {x: 274 mm, M_ult: 767.4 kN*m, l_p: 870.5 mm}}

- name: anchorage-passes-lap-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [anchorage, lap]
    concrete: {class: B30, residual: Bft3 2.5c, Rfbt_n: 2.4 MPa}
    anchorage: {bar: d20 A500, stress: tension, As_ratio: 1.0, duration: short, length: 500 mm}
    lap: {bar: d20 A500, stress: tension, share: 50 %, As_ratio: 1.0, duration: short, length: 550 mm}
  expect:
    anchorage: {status: pass, utilization: 0.9425, values: {R_bond: 4.615 MPa, l_an: 471.3 mm}}
    lap: {status: fail, utilization: 1.028, values: {l_l: 565.5 mm}}

- name: residual-class-from-beams
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [residual_class]
    residual_class:
      span: 500 mm
      b: 150 mm
      hsp: 125 mm
      specimens:
        - {F_el: 18.1 kN, F_05: 31.4 kN, F_25: 27.6 kN}
        - {F_el: 19.0 kN, F_05: 33.0 kN, F_25: 29.5 kN}
        - {F_el: 17.4 kN, F_05: 29.7 kN, F_25: 26.6 kN}
        - {F_el: 18.6 kN, F_05: 32.2 kN, F_25: 28.4 kN}
        - {F_el: 19.7 kN, F_05: 34.3 kN, F_25: 30.3 kN}
        - {F_el: 17.8 kN, F_05: 30.4 kN, F_25: 27.3 kN}
  expect:
    residual_class: {status: pass, utilization: 0.3541, values: {Rfbt2_n: 3.561 MPa, Rfbt3_n: 2.739 MPa, Rfbt_n: 3.124 MPa, Bft3: 2.5, subclass: c}}

- name: residual-class-scatter-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [residual_class]
    residual_class:
      span: 500 mm
      b: 150 mm
      hsp: 125 mm
      specimens:
        - {F_05: 21.0 kN, F_25: 16.4 kN}
        - {F_05: 26.5 kN, F_25: 24.1 kN}
        - {F_05: 18.0 kN, F_25: 15.0 kN}
        - {F_05: 24.3 kN, F_25: 22.0 kN}
        - {F_05: 28.0 kN, F_25: 25.6 kN}
        - {F_05: 20.2 kN, F_25: 17.6 kN}
        - {F_05: 23.4 kN, F_25: 21.0 kN}
  expect:
    residual_class: {status: fail, utilization: 1.344, values: {ks: 2.25, v_max: 0.2016}}

- name: residual-class-too-few-specimens
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp297
    checks: [residual_class]
    residual_class:
      span: 500 mm
      b: 150 mm
      hsp: 125 mm
      specimens:
        - {F_05: 24.0 kN, F_25: 22.0 kN}
        - {F_05: 25.1 kN, F_25: 23.1 kN}
        - {F_05: 23.3 kN, F_25: 21.2 kN}
  expect:
    residual_class: {status: not_checked}
