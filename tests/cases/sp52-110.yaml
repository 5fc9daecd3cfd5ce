# Reference cases, model-computed from the standard, which has no worked examples. One is a value of its table 7.1.

- name: heat-single-wall-indoors
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [heat_transfer]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    heating: {regime: long, hot_face: top, t_inside: 700 degC, t_outside: 20 degC, layers: [section]}
  expect:
    heat_transfer: {status: info, values: {Q: 1753 W/m2, t_hot: 656.2 degC, t_cold: 143.6 degC}}

- name: heat-lined-wall-outdoors
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [heat_transfer]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    heating: {regime: long, hot_face: top, t_inside: 600 degC, t_outside: 25 degC, wind: 4 m/s, layers: [{lining: 1, thickness: 120 mm}, {lining: 16, thickness: 115 mm}, {air_gap: 30 mm}, section]}
  expect:
    heat_transfer: {status: info, values: {Q: 584.7 W/m2, t_hot: 128.3 degC, t_cold: 45.16 degC}}

- name: heat-thick-round-flue
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [heat_transfer]
    concrete: {class: B20, composition: 19}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    heating: {regime: long, hot_face: top, t_inside: 800 degC, t_outside: 20 degC, plan: {d: 800 mm}, layers: [{composition: 34, thickness: 100 mm}, section]}
  expect:
    heat_transfer: {status: info, values: {t_hot: 385.5 degC, t_cold: 100.6 degC}}

- name: limits-ordinary-concrete-too-hot
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [temperature_limits]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    rebar: {top: {bars: d12@200 A400, a: 40 mm}}
    heating: {regime: long, hot_face: top, t_hot: 230 degC, t_cold: 80 degC}
  expect:
    temperature_limits: {status: fail, utilization: 1.15, values: {t_s_top: 200 degC}}

- name: limits-bars-govern
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [temperature_limits]
    concrete: {class: B20, composition: 11}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    rebar: {top: {bars: d12@200 20Kh23N18, a: 60 mm}, bottom: {bars: d16@200 A400, a: 40 mm}}
    heating: {regime: long, hot_face: top, t_hot: 600 degC, t_cold: 120 degC}
  expect:
    temperature_limits: {status: pass, utilization: 0.9164, values: {t_s_top: 504 degC}}

- name: strain-uncracked-faces
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [thermal_strain]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    heating: {regime: short, hot_face: top, t_hot: 180 degC, t_cold: 60 degC, cracks: none}
    thermal_strain: {state: sls, method: faces}
  expect:
    thermal_strain: {status: info, values: {eps_t: 0.001164, kappa_t: 0.00376 1/m, kappa_cs: -0.000336 1/m}}

- name: strain-two-parts-above-400
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [thermal_strain]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    rebar: {bottom: {bars: d16@200 A400, a: 40 mm}}
    heating: {regime: short, hot_face: top, t_hot: 800 degC, t_cold: 150 degC, cracks: none}
    thermal_strain: {state: uls, method: parts}
  expect:
    thermal_strain: {status: info, values: {y: 121.4 mm, eps_t: 0.002629, kappa_t: 0.007075 1/m}}

- name: strain-cracked-cold-face
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [thermal_strain]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 40 mm}}
    heating: {regime: long, hot_face: top, t_hot: 500 degC, t_cold: 90 degC, cracks: cold_face}
    thermal_strain: {state: sls, method: faces}
  expect:
    thermal_strain: {status: info, values: {eps_t: 0.001918, kappa_t: 0.002405 1/m}}

- name: moment-cracked-wall
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [thermal_moment]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 40 mm}}
    heating: {regime: short, hot_face: top, t_hot: 180 degC, t_cold: 50 degC}
    thermal_moment: {joint: none}
  expect:
    thermal_moment: {status: info, values: {M_t: 31.86 kN*m, M_t_ser: 29.5 kN*m, psi_s: 0.7608}}

- name: moment-peak-at-500-with-joint
  origin: model-computed
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [thermal_moment]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    rebar: {bottom: {bars: d16@200 A400, a: 40 mm}}
    heating: {regime: short, hot_face: top, t_hot: 800 degC, t_cold: 150 degC}
    thermal_moment: {joint: weak_mortar}
  expect:
    thermal_moment: {status: info, values: {M_t: 27.8 kN*m, kappa_t: 0.004368 1/m}}

- name: bending-hot-compression-zone
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 180 degC, t_cold: 60 degC}
    loads: [{name: C1, My: 220 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.8716, values: {x: 164.8 mm, Rb_tem: 10.92 MPa, M_ult: 252.4 kN*m}}

- name: bending-hot-bars-cyclic-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 6, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    rebar: {bottom: {bars: 4d25 A500, a: 60 mm}}
    heating: {regime: long, cyclic: true, hot_face: bottom, t_hot: 300 degC, t_cold: 100 degC}
    loads: [{name: C1, My: 220 kN*m, duration: long}]
  expect:
    bending: {status: fail, utilization: 1.114, values: {Rst: 281.9 MPa, M_ult: 197.5 kN*m}}

- name: bending-tee-over-reinforced
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B20, composition: 10}
    section: {shape: tee, b: 200 mm, h: 500 mm, bf_top: 500 mm, hf_top: 80 mm}
    rebar: {bottom: {bars: 4d32 A400, a: 60 mm}}
    heating: {regime: long, hot_face: top, t_hot: 550 degC, t_cold: 80 degC}
    loads: [{name: C1, My: 150 kN*m, duration: long}]
  expect:
    bending: {status: fail, utilization: 1.212, values: {xi_R: 0.5946, M_ult: 123.8 kN*m}}

- name: bending-restrained-wall
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 40 mm}}
    heating: {regime: both, restrained: true, hot_face: top, t_hot: 180 degC, t_cold: 50 degC}
    member: {determinate: false}
    loads: [{name: C1, My: 25 kN*m, duration: long}]
  expect:
    bending: {status: pass, utilization: 0.6353, values: {M_t: 31.86 kN*m, M_ult: 89.49 kN*m}}

- name: bending-restrained-defaults-to-both-stages
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 1 m, h: 250 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 40 mm}}
    heating: {restrained: true, hot_face: top, t_hot: 180 degC, t_cold: 50 degC}
    loads: [{name: C1, My: 65 kN*m, duration: long}]
  expect:
    bending: {status: fail, utilization: 1.082, values: {M_t: 31.86 kN*m, M_ult: 89.49 kN*m}}

- name: bending-xi-R-table-7-1
  origin: published
  source: SP 52-110-2009, Table 7.1, class A400 (a table value, not a worked example)
  tolerance: 1 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d20 A400, a: 50 mm}}
    heating: {regime: long, t: 20 degC}
    loads: [{name: C1, My: 100 kN*m, duration: long}]
  expect:
    bending: {status: pass, values: {xi_R: 0.53}}

- name: bending-past-the-table
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [bending]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 3d20 A400, a: 50 mm}}
    heating: {regime: long, t: 350 degC}
    loads: [{name: C1, My: 50 kN*m, duration: long}]
  expect:
    bending: {status: not_checked}

- name: compression-large-eccentricity
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [compression]
    concrete: {class: B30, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 400 mm, h: 500 mm}
    rebar: {bottom: {bars: 4d25 A400, a: 50 mm}, top: {bars: 4d25 A400, a: 50 mm}}
    heating: {regime: long, hot_face: bottom, t_hot: 160 degC, t_cold: 60 degC, cracks: none}
    member: {length: 6 m, l0_y: 6 m, l0_z: 3 m, determinate: true}
    loads: [{name: C1, N: 900 kN, My: 250 kN*m, duration: long, long: {N: 700 kN, My: 150 kN*m}}]
  expect:
    compression: {status: pass, utilization: 0.8671, values: {e_t: 7.259 mm, e0: 335 mm, eta: 1.12, x: 164.2 mm}}

- name: compression-small-eccentricity-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [compression]
    concrete: {class: B25, composition: 6, heat_cured: false}
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    rebar: {bottom: {bars: 3d20 A400, a: 50 mm}, top: {bars: 3d20 A400, a: 50 mm}}
    heating: {regime: long, t: 280 degC, cracks: none}
    member: {length: 4 m, l0: 4 m, determinate: false}
    loads: [{name: C1, N: 1750 kN, My: 35 kN*m, duration: long, long: {N: 1750 kN, My: 35 kN*m}}]
  expect:
    compression: {status: fail, utilization: 1.095, values: {e0: 40 mm, eta: 1.264, x: 329.3 mm}}

- name: compression-plain-pier
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [compression]
    concrete: {class: B20, composition: 11}
    section: {shape: rectangle, b: 1 m, h: 500 mm}
    heating: {regime: long, hot_face: bottom, t_hot: 600 degC, t_cold: 200 degC, cracks: none}
    member: {length: 3 m, l0: 3 m, determinate: true}
    loads: [{name: C1, N: 1200 kN, My: 36 kN*m, duration: long, long: {N: 1200 kN, My: 36 kN*m}}]
  expect:
    compression: {status: pass, utilization: 0.6071, values: {e0: 83.51 mm, eta: 1.057, N_ult: 1976 kN}}

- name: axial-uniform-heat
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [axial]
    concrete: {class: B30, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 400 mm, h: 400 mm}
    rebar: {bottom: {bars: 2d25 A400, a: 50 mm}, top: {bars: 2d25 A400, a: 50 mm}}
    heating: {regime: long, t: 150 degC, cracks: none}
    member: {length: 5.6 m, l0: 5.6 m, determinate: false}
    loads: [{name: C1, N: 1400 kN, duration: long}]
  expect:
    axial: {status: pass, utilization: 0.8404, values: {phi: 0.85, phi_t: 0.925, N_ult: 1666 kN}}

- name: axial-too-slender
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [axial]
    concrete: {class: B30, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 300 mm}
    rebar: {bottom: {bars: 2d20 A400, a: 50 mm}, top: {bars: 2d20 A400, a: 50 mm}}
    heating: {regime: long, t: 150 degC, cracks: none}
    member: {length: 7 m, l0: 7 m, determinate: false}
    loads: [{name: C1, N: 400 kN, duration: long}]
  expect:
    axial: {status: not_checked}

- name: tension-between-the-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [tension]
    concrete: {class: B25, composition: 6, heat_cured: false}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 50 mm}, top: {bars: d16@150 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 400 degC, t_cold: 100 degC}
    loads: [{name: C1, N: -550 kN, My: 11 kN*m, duration: long}]
  expect:
    tension: {status: pass, utilization: 0.8041, values: {e: 80 mm, e_c: 120 mm}}

- name: strut-heat-resistant
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [strut]
    concrete: {class: B20, composition: 14}
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d20 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 400 degC, t_cold: 100 degC}
    loads: [{name: C1, Qz: 130 kN, duration: long}]
  expect:
    strut: {status: pass, utilization: 0.827, values: {Q_ult: 157.2 kN}}

- name: shear-with-stirrups
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [shear]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    stirrups: {bars: 2d10 A240, spacing: 150 mm, t: 170 degC}
    heating: {regime: long, hot_face: top, t_hot: 180 degC, t_cold: 60 degC}
    shear: {method: simplified, a: 2 m}
    loads: [{name: C1, Qz: 125 kN, duration: long}]
  expect:
    shear: {status: pass, utilization: 0.8987, values: {Rbtt: 0.6237 MPa, q_sw: 159.3 kN/m}}

- name: crack-formation-own-self-stress
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [crack_formation]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 120 degC, t_cold: 60 degC}
    crack_formation: {sigma_bt: 0.2 MPa, sigma_cs: 0 MPa}
    loads: [{name: S1, state: sls, My: 12 kN*m}]
  expect:
    crack_formation: {status: info, values: {W: 17920 cm3, M_crc: 17.95 kN*m}}

- name: crack-width-cool-bars
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [crack_width]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 180 degC, t_cold: 60 degC}
    crack_width: {limit: durability}
    loads: [{name: S1, state: sls, My: 170 kN*m, long: {My: 140 kN*m}}]
  expect:
    crack_width: {status: pass, utilization: 0.9386, values: {l_s: 400 mm, a_crc_long: 0.2816 mm, a_crc_short: 0.3247 mm}}

- name: crack-width-hot-bars-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [crack_width]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: bottom, t_hot: 180 degC, t_cold: 60 degC}
    crack_width: {limit: durability}
    loads: [{name: S1, state: sls, My: 170 kN*m, long: {My: 140 kN*m}}]
  expect:
    crack_width: {status: fail, utilization: 1.949, values: {a_crc_long: 0.5847 mm, a_crc_short: 0.6301 mm}}

- name: crack-width-deeper-than-a-metre
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [crack_width]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 400 mm, h: 1300 mm}
    rebar: {bottom: {bars: 8d25 A400, a: 90 mm}}
    heating: {regime: long, hot_face: top, t_hot: 160 degC, t_cold: 60 degC}
    crack_width: {limit: durability}
    loads: [{name: S1, state: sls, My: 800 kN*m, long: {My: 650 kN*m}}]
  expect:
    crack_width: {status: fail, utilization: 1.485, values: {l_s: 784.4 mm, a_crc_long: 0.4456 mm, a_crc_short: 0.519 mm}}

- name: deflection-heated-from-below
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [deflection]
    concrete: {class: B25, composition: 1, heat_cured: false}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: bottom, t_hot: 140 degC, t_cold: 60 degC}
    member: {length: 6 m, support: simple}
    deflection: {load: uniform}
    loads: [{name: S1, state: sls, My: 130 kN*m, long: {My: 100 kN*m}}]
  expect:
    deflection: {status: pass, utilization: 0.6562, values: {f_q: 15.1 mm, f_t: 11.15 mm, f: 26.25 mm}}

- name: losses-bars-at-120
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [thermal_losses]
    concrete: {class: B40, composition: 1, heat_cured: false}
    heating: {regime: long, t: 120 degC}
    thermal_losses: {class: A800, t_sp: 120 degC, sigma_sp: 560 MPa, sigma_bp: 9 MPa, sigma_bp0: 12 MPa, Rbp: 28 MPa, dry: false}
  expect:
    thermal_losses: {status: pass, utilization: 0.8, values: {d_sigma_t4: 133.3 MPa, d_sigma_t: 404.3 MPa, sigma_bp_ult: 15.68 MPa}}

- name: joint-furnace-wall
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [expansion_joint]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 300 mm}
    heating: {regime: long, hot_face: top, t_hot: 480 degC, t_cold: 120 degC, cracks: none}
    expansion_joint: {structure: cast_solid, exposure: heated, t_inside: 500 degC, spacing: 10 m, width: 30 mm, filled: true}
  expect:
    expansion_joint: {status: pass, utilization: 0.8618, values: {l_max: 12 m, b_req: 25.85 mm}}

- name: dome-ring
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [dome]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    rebar: {top: {bars: d12@200 A400, a: 35 mm}}
    heating: {regime: short, hot_face: bottom, t_hot: 480 degC, t_cold: 110 degC}
    dome: {radius: 5 m, r_b: 2.5 m, q: 8 kPa, edge: hinged, ring: {bars: 6d25 A400, r_s: 2.8 m, t: 90 degC, psi_s: 0.9}}
  expect:
    dome: {status: pass, utilization: 0.3713, values: {H_t: 120.1 kN/m, H_f: 18.56 kN/m, N_ring: 388.2 kN}}

- name: vault-on-springs
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [vault]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    rebar: {top: {bars: d12@200 A400, a: 35 mm}}
    heating: {regime: short, hot_face: bottom, t_hot: 380 degC, t_cold: 90 degC}
    vault: {span: 4 m, rise: 0.8 m, q: 9 kN/m, theta: 0, compliance: 0.15 mm/kN}
  expect:
    vault: {status: info, values: {H_t: 18.87 kN, M_crown: -15.17 kN*m, N_spring: 41.97 kN}}

- name: suspended-panel-rib
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [suspended_panel]
    concrete: {class: B20, composition: 11}
    heating: {regime: long, hot_face: bottom, t_hot: 900 degC, t_cold: 150 degC}
    suspended_panel: {rib_width: 200 mm, rib_spacing: 1.0 m, q1: 2.4 kPa, n: 2.6 kN/m, t: 600 degC}
  expect:
    suspended_panel: {status: pass, utilization: 0.4138, values: {sigma_bt: 0.0305 MPa, Rbtt: 0.1053 MPa}}

- name: nonlinear-hot-face-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [nonlinear]
    concrete: {class: B20, composition: 10}
    section: {shape: rectangle, b: 300 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d22 A400, a: 50 mm}}
    heating: {regime: long, hot_face: top, t_hot: 450 degC, t_cold: 100 degC}
    nonlinear: {diagram: bilinear}
    loads: [{name: C1, My: 150 kN*m, duration: long}]
  expect:
    nonlinear: {status: fail, utilization: 1.12, values: {M_ult: 134 kN*m}}

- name: inclined-moment-short-anchorage
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [inclined_moment]
    concrete: {class: B25, composition: 1}
    section: {shape: rectangle, b: 300 mm, h: 600 mm}
    rebar: {bottom: {bars: 4d22 A400, a: 50 mm}}
    stirrups: {bars: 2d10 A240, spacing: 150 mm, t: 170 degC}
    heating: {regime: long, hot_face: bottom, t_hot: 180 degC, t_cold: 60 degC}
    inclined_moment: {method: simplified, l_s: 400 mm}
    loads: [{name: C1, My: 80 kN*m, duration: long}]
  expect:
    inclined_moment: {status: pass, utilization: 0.8289, values: {N_s: 146.3 kN, M_ult: 96.52 kN*m}}

- name: bearing-on-a-hot-pier
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [local_compression]
    concrete: {class: B20, composition: 11, gamma_b2: 0.9}
    heating: {regime: long, hot_face: top, t_hot: 500 degC, t_cold: 150 degC}
    local_compression: {a1: 300 mm, a2: 200 mm, c1: 100 mm, c2: 1000 mm, uniform: false, t: 400 degC}
    loads: [{name: C1, F: 400 kN, duration: long}]
  expect:
    local_compression: {status: pass, utilization: 0.84, values: {R_b_loc: 10.58 MPa, N_ult: 476.2 kN}}

- name: punching-force-and-moment
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [punching]
    concrete: {class: B30, composition: 1}
    heating: {regime: long, hot_face: bottom, t_hot: 170 degC, t_cold: 70 degC}
    punching: {cy: 400 mm, cz: 400 mm, h0: 220 mm, moment_cap: 1.0}
    loads: [{name: C1, F: 280 kN, My: 30 kN*m, duration: long}]
  expect:
    punching: {status: pass, utilization: 0.946, values: {F_b_ult: 372.7 kN, k_M: 0.1947}}

- name: anchorage-at-150
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [anchorage]
    concrete: {class: B25, composition: 1}
    heating: {regime: long, t: 150 degC}
    anchorage: {bar: d20 A400, stress: tension, As_ratio: 1.0, duration: long, t: 150 degC, length: 1300 mm}
  expect:
    anchorage: {status: pass, utilization: 0.9151, values: {R_bond: 1.417 MPa, l_an: 1190 mm}}

- name: lap-all-spliced-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [lap]
    concrete: {class: B25, composition: 10}
    heating: {regime: long, t: 250 degC}
    lap: {bar: d12 A400, stress: tension, share: 100 %, As_ratio: 1.0, duration: long, t: 250 degC, length: 1200 mm}
  expect:
    lap: {status: fail, utilization: 1.181, values: {l_l: 1417 mm}}

- name: detailing-cover-of-hot-bars-fails
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [detailing]
    concrete: {class: B30, composition: 1}
    section: {shape: rectangle, b: 1 m, h: 200 mm}
    rebar: {bottom: {bars: d16@150 A400, a: 30 mm}}
    heating: {regime: long, hot_face: bottom, t_hot: 170 degC, t_cold: 70 degC}
    detailing: {type: slab, exposure: indoor, precast: false}
    loads: [{name: C1, My: 30 kN*m, duration: long}]
  expect:
    detailing: {status: fail, utilization: 1.455, values: {c_min: 32 mm}}

- name: prestress-basic-losses-heat-resistant
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [prestress_losses]
    concrete: {class: B40, composition: 6, heat_cured: false, humidity: 60 %}
    section: {shape: rectangle, b: 300 mm, h: 700 mm}
    heating: {regime: long, t: 120 degC}
    prestress: {bottom: {bars: 4d20 A800, a: 70 mm}, sigma_sp: 700 MPa, tensioning: pre, method: mechanical, length: 13 m, delta_t: 0 K, form_loss: 30 MPa, anchor_slip: 2 mm, heat_cured: false, Rbp: 28 MPa, M_transfer: 60 kN*m}
  expect:
    prestress_losses: {status: pass, utilization: 0.9722, values: {loss_1: 109.2 MPa, d_sigma_sp5: 57.5 MPa, loss_2: 217.1 MPa}}

- name: transfer-stress-heat-resistant
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [transfer]
    concrete: {class: B40, composition: 6, heat_cured: false, humidity: 60 %}
    section: {shape: rectangle, b: 300 mm, h: 700 mm}
    heating: {regime: long, t: 120 degC}
    prestress: {bottom: {bars: 4d20 A800, a: 70 mm}, sigma_sp: 700 MPa, tensioning: pre, method: mechanical, length: 13 m, delta_t: 0 K, form_loss: 30 MPa, anchor_slip: 2 mm, heat_cured: false, Rbp: 28 MPa, M_transfer: 60 kN*m}
    transfer: {M: 60 kN*m}
  expect:
    transfer: {values: {sigma_bp: 8.748 MPa}}

- name: suspended-slab-needs-its-capacity
  origin: model-computed
  tolerance: 0.5 %
  element:
    code: sp52-110
    checks: [suspended_slab]
    concrete: {class: B20, composition: 10}
    heating: {regime: long, hot_face: bottom, t_hot: 700 degC, t_cold: 200 degC}
    suspended_slab: {spacing: 1.2 m, edge: 0.4 m, embedment: 70 mm, q: 5 kN/m}
  expect:
    suspended_slab: {status: not_checked}
