// The texts of the page. The German ones are model-written.
export const texts = {
  en: {
    title: 'Checkout',
    choose: 'Choose…',
    add: 'Add an article',
    remove: 'Remove',
    submit: 'Place the order',
    failed: 'The order needs another look. If you chose a file, please choose it again.',
    placed: 'Thank you. The server received these values:',
  },
  de: {
    title: 'Kasse',
    choose: 'Bitte wählen …',
    add: 'Artikel hinzufügen',
    remove: 'Entfernen',
    submit: 'Bestellen',
    failed: 'Bitte prüfen Sie die Bestellung. Falls Sie eine Datei gewählt hatten, wählen Sie sie bitte erneut.',
    placed: 'Vielen Dank. Der Server hat diese Werte erhalten:',
  },
};

export type Locale = keyof typeof texts;
