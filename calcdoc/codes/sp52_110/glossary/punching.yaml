texts:
  cap_of_2012: {ru: "п. 7.30", en: "clause 7.30"}
