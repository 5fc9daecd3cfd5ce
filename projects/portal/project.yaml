# A portal frame from its actions to its base, in Ukrainian. The forces and names are made up.
calcdoc: 1

document:
  title: Поперечна рама складу
  designation: 2026-42-КМ.РР
  language: uk
  template: gost
  organization: Навчальне проєктне бюро
  object: Навчальний приклад. Одноповерховий склад прольотом 18 м
  stage: П
  date: 2026-12-25
  people: {author: Прізвище, checker: Прізвище, controller: Прізвище, chief: Прізвище}

gamma_n: 1.0
defaults: {annex: ua, steel: S355J2}

elements:
  - id: Н1
    title: Навантаження на покриття та стіни
    code: en1991
    self_weight: {layers: [{g: 0.25 kPa}, {density: 1.2 kN/m3, t: 150 mm}]}
    snow: {s_k: 1.4 kPa, pitch: 6 deg, altitude: 180 m, situation: persistent}
    wind: {q_p: 0.62 kPa, c_pe: 0.75, c_pi: -0.3}

  - id: С1
    title: Момент у карнизному вузлі
    code: en1990
    notes: Зусилля в елементах нижче отримано з таких самих сполучень, тому вони вже містять коефіцієнт надійності.
    reliability: {class: CC2, category: А}
    actions:
      - {name: Постійна, kind: permanent, value: 72 kN*m}
      - {name: Сніг, kind: snow, value: 138 kN*m}
      - {name: Вітер зліва, kind: wind, group: вітер, value: 24 kN*m}
      - {name: Вітер справа, kind: wind, group: вітер, value: -58 kN*m}

  - id: РМ1
    title: Рама в цілому
    code: en1993
    frame_stability: {H: 10 kN, V: 280 kN, h: 6 m, delta: 9.5 mm, pitch: 6 deg, rafter: {N: 75 kN, N_cr: 2140 kN}}
    imperfections: {h: 6 m, m: 2, V: 280 kN}
    drift: {u: 27 mm, h: 6 m, limit: single_storey}

  - id: К1
    title: Колона
    code: en1993
    section: IPE 500
    member: {length: 6 m, Lcr_y: 6 m, Lcr_z: 3 m, Lcr_T: 3 m, L_lt: 3 m}
    lateral_torsional: {psi: 0.5, destabilizing: false}
    beam_column: {diagram_y: {psi: 0}, diagram_lt: {psi: 0.5}}
    toughness: {T_md: -25 degC, dT_r: -5 K, sigma_Ed: 130 MPa}
    loads:
      - {name: Сніг і вітер, state: uls, N: 142 kN, My: 342 kN*m, Qz: 57 kN}
      - {name: Вітер, state: uls, N: 18 kN, My: -24 kN*m, Qz: -21 kN}

  - id: Р1
    title: Ригель
    code: en1993
    section: {shape: welded_i, h: 560 mm, b: 200 mm, tw: 8 mm, tf: 14 mm, a: 4 mm}
    member: {length: 18 m, support: simple, Lcr_y: 18 m, Lcr_z: 3 m, Lcr_T: 3 m, L_lt: 3 m}
    lateral_torsional: {psi: 0.2, destabilizing: false}
    beam_column: {diagram_y: {psi: 1, alpha_s: -0.8, load: uniform}, diagram_lt: {psi: 0.2}}
    deflection: {w: 58 mm, limit: appearance, room_height: 6.5 m}
    loads:
      - {name: Карниз, state: uls, N: 72 kN, My: -342 kN*m, Qz: 131 kN}
      - {name: Гребінь, state: uls, N: 57 kN, My: 268 kN*m}

  - id: Б1
    title: База колони
    code: en1993
    checks: [base_plate, fillet_weld]
    section: IPE 500
    base_plate: {h: 560 mm, b: 260 mm, t: 20 mm, fck: 20 MPa}
    fillet_weld: {a: 4 mm, length: 400 mm, t: 10 mm, joint: uniform}
    loads:
      - {name: Опора, state: uls, N: 142 kN, Qz: 26 kN}
