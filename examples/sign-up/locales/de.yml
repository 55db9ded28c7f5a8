errors:
  taken: ist bereits vergeben
  neededForTeam: wird für den Team-Tarif benötigt
  tooYoung_one: muss mindestens {{count}} Jahr betragen
  tooYoung_other: muss mindestens {{count}} Jahre betragen
keys:
  name: { label: Name }
  email: { label: E-Mail }
  age: { label: Alter }
  budget: { label: Budget }
  start: { label: Beginn }
  plan: { label: Tarif }
  company: { label: Firma }
  terms: { label: Der Nutzungsvertrag }
  address: { label: Adresse }
  address.city: { label: Ort }
  address.country: { label: Land }
