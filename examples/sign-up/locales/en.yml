errors:
  taken: is already taken
  neededForTeam: is needed for the team plan
  tooYoung_one: must be at least {{count}} year
  tooYoung_other: must be at least {{count}} years
keys:
  name: { label: Name }
  email: { label: Email }
  age: { label: Age }
  budget: { label: Budget }
  start: { label: Start }
  plan: { label: Plan }
  company: { label: Company }
  terms: { label: The terms }
  address: { label: Address }
  address.city: { label: City }
  address.country: { label: Country }
