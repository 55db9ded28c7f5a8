import { placeOrder } from '../../checkout/action';
import { CheckoutForm } from '../../checkout/form';
import { texts, type Locale } from '../../checkout/texts';

export default async function Page({ params }: { params: Promise<{ locale: string }> }) {
  // The layout lets no other locale through.
  const locale = (await params).locale as Locale;
  return (
    <main>
      <title>{texts[locale].title}</title>
      <header>
        <h1>{texts[locale].title}</h1>
        <nav>
          <a href="/en" lang="en">
            English
          </a>{' '}
          ·{' '}
          <a href="/de" lang="de">
            Deutsch
          </a>
        </nav>
      </header>
      <CheckoutForm locale={locale} action={placeOrder.bind(null, locale)} />
    </main>
  );
}
