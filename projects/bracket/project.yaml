# The author's own formulas, in Ukrainian, on an office's own template. The values and names are made up.
calcdoc: 1

document:
  title: Розрахунок кронштейна
  designation: 2026-07-КМ.РР
  language: uk
  template: office
  organization: Проєктна організація (приклад)
  logo: office/logo.svg
  object: Навчальний приклад. Кріплення трубопроводу
  stage: Р
  date: 2026-12-25
  people: {author: Прізвище, checker: Прізвище, chief: Прізвище}

elements:
  - id: Кр1
    title: Підкіс кронштейна
    code: custom
    given:
      F: {value: 42 kN, text: Навантаження на кронштейн}
      alpha: {value: 40 deg, text: Кут нахилу підкоса}
      l: {value: 1.4 m, text: Довжина підкоса}
      A: {value: 8.78 cm2, text: Площа перерізу}
      I: {value: 19.5 cm4, text: Найменший момент інерції}
      E: {value: 210000 MPa, text: Модуль пружності}
      f: {value: 235 MPa, text: Границя текучості}
      k: {value: 2.5, text: Запас стійкості}
    steps:
      - {formula: N = F/sin(alpha), text: Зусилля в підкосі}
      - {formula: sigma = N/A, text: Напруження}
      - {formula: N_cr = pi^2*E*I/l^2, text: Критична сила}
    require:
      strength: {condition: sigma <= f, text: Міцність підкоса}
      buckling: {condition: k*N <= N_cr, text: Стійкість підкоса}
