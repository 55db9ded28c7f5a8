import type { ReactNode } from 'react';
import { texts } from '../../checkout/texts';
import './style.css';

export const dynamicParams = false;
export const generateStaticParams = () => Object.keys(texts).map((locale) => ({ locale }));

export default async function Layout({
  params,
  children,
}: {
  params: Promise<{ locale: string }>;
  children: ReactNode;
}) {
  return (
    <html lang={(await params).locale}>
      <body>{children}</body>
    </html>
  );
}
