// What apps do today: a zod error map that calls i18next's t() once per message.
import i18next from 'i18next';
import * as z from 'zod';
import { invalid } from './zod.mjs';

const errors = {
  invalid_format: 'hat ein ungültiges Format',
  invalid_type: 'muss vom Typ {{expected}} sein',
  invalid_value: 'muss einer dieser Werte sein: {{values}}',
  too_small: 'muss mindestens {{minimum}} Zeichen haben',
  too_big: 'darf höchstens {{maximum}} sein',
};

export const localized = async () => {
  const t = await i18next.init({
    lng: 'de',
    resources: { de: { translation: { errors } } },
    interpolation: { escapeValue: false },
  });
  z.config({
    customError: ({ code, expected, values, minimum, maximum }) =>
      t(`errors.${code}`, { expected, values: values?.join(', '), minimum, maximum }),
  });
  return invalid();
};
