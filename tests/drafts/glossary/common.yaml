symbols:
  t_comp: {unit: degC, ru: "Температура сжатой грани", en: "Temperature of the compressed face"}
  t_tens: {unit: degC, ru: "Температура растянутой грани", en: "Temperature of the stretched face"}
  t_b: {unit: degC, ru: "Температура середины сжатой зоны", en: "Temperature at mid-depth of the compression zone"}
  gamma_bt: {ru: "Коэффициент условий работы при нагреве", en: "Working-condition factor under heat"}
  Rb_tem: {unit: MPa, ru: "Сопротивление нагретого бетона", en: "Strength of the heated concrete"}
  Rb_tem_R: {unit: MPa, ru: "То же при граничной высоте сжатой зоны", en: "The same at the limiting depth"}
  Rst: {unit: MPa, ru: "Сопротивление нагретой арматуры", en: "Strength of the heated bars"}

texts:
  designation: {ru: "СП 52-110", en: "SP 52-110"}
  bars_balance: {ru: "сжатая арматура уравновешивает растянутую", en: "the compression bars balance the tension bars"}
  concrete_falls_short: {ru: "усилия в бетоне недостаточно", en: "the concrete's force falls short"}
