calcdoc: 1

document:
  title: Расчёт фибробетонной балки
  designation: 0000-КЖ.РР
  language: ru                     # ru or en

gamma_n: 1.0                       # reliability factor for responsibility

elements:
  - id: Б1
    title: Балка
    code: sp297
    concrete:
      class: B30
      residual: Bft3 2.5c          # the class by residual tensile strength
      Rfbt_n: 2.8 MPa
    section: {shape: rectangle, b: 250 mm, h: 500 mm}
    rebar:
      bottom: {bars: 3d20 A500, a: 45 mm}            # a: from the face to the bars' centroid
    stirrups: {bars: 2d10 A240, spacing: 150 mm}     # 2 legs
    loads:
      - {name: C1, state: uls, duration: long, My: 160 kN*m, Qz: 110 kN}
