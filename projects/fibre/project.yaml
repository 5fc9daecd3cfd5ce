# Fibre concrete, from beam tests to crack widths. The test results, forces and names are made up.
calcdoc: 1

document:
  title: Фибробетонные элементы навеса
  designation: 2026-51-КЖ.РР
  language: ru
  organization: Учебное проектное бюро
  object: Учебный пример. Навес с лотком
  stage: П
  date: 2026-12-25
  people: {author: Фамилия, checker: Фамилия, controller: Фамилия, chief: Фамилия}

gamma_n: 1.0
defaults:
  code: sp297
  concrete: {class: B30, kind: heavy, residual: Bft3 2.5c, Rfbt_n: 2.8 MPa, fibre: {mu_fv: 1 %, l_f: 48 mm, d_f: 0.6 mm}}

elements:
  - id: И1
    title: Испытания образцов-балок
    residual_class:
      span: 500 mm
      b: 150 mm
      hsp: 125 mm
      specimens:
        - {F_el: 17.6 kN, F_05: 28.9 kN, F_25: 27.1 kN}
        - {F_el: 18.4 kN, F_05: 30.6 kN, F_25: 29.3 kN}
        - {F_el: 16.9 kN, F_05: 27.2 kN, F_25: 26.4 kN}
        - {F_el: 18.0 kN, F_05: 29.8 kN, F_25: 28.0 kN}
        - {F_el: 19.1 kN, F_05: 31.5 kN, F_25: 30.1 kN}
        - {F_el: 17.2 kN, F_05: 28.1 kN, F_25: 27.9 kN}

  - id: Б1
    title: Балка навеса
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    rebar: {bottom: {bars: 3d20 A500, a: 45 mm}}
    stirrups: {bars: 2d10 A240, spacing: 150 mm}
    member: {length: 6 m, support: simple}
    deflection: {load: uniform, f_ult: 30 mm}
    loads:
      - {name: Пролёт, state: uls, duration: long, My: 168 kN*m}
      - {name: Опора, state: uls, duration: long, Qz: 112 kN}
      - {name: Нормативное, state: sls, My: 135 kN*m, long: {My: 105 kN*m}}

  - id: Л1
    title: Стенка лотка без арматуры
    section: {shape: rectangle, b: 1 m, h: 120 mm}
    loads:
      - {name: Вода, state: uls, duration: short, N: -22 kN, My: 6.5 kN*m}
