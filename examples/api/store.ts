// The shop's data, in Postgres. PGlite keeps it in memory, so it is gone when the service stops.
import { PGlite } from '@electric-sql/pglite';

export interface ProductRow {
  sku: string;
  name: string;
  /** A numeric comes as text, with all its digits. */
  price: string | null;
  stock: number;
}

export interface Line {
  sku: string;
  quantity: number;
}

const COLUMNS = 'sku, name, price, stock';

export class Store {
  readonly #db: PGlite;

  private constructor(db: PGlite) {
    this.#db = db;
  }

  static async open(): Promise<Store> {
    const db = new PGlite();
    await db.exec(`
      create table products (
        sku text primary key, name text not null, price numeric, stock integer not null check (stock >= 0), photo bytea
      );
      create table orders (id serial primary key, lines jsonb not null, delivery jsonb not null, total numeric not null);
      insert into products values ('TEA-1', 'Green tea', 4.50, 20), ('POT-1', 'Teapot', 32.00, 2);
    `);
    return new Store(db);
  }

  async find(skus: string[]): Promise<ProductRow[]> {
    return (await this.#db.query<ProductRow>(`select ${COLUMNS} from products where sku = any($1)`, [skus])).rows;
  }

  async search(text: string, limit: number): Promise<ProductRow[]> {
    const sql = `select ${COLUMNS} from products where strpos(lower(name), lower($1)) > 0 order by sku limit $2`;
    return (await this.#db.query<ProductRow>(sql, [text, limit])).rows;
  }

  /** Gives nothing if the SKU is taken. */
  async add({ sku, name, price, stock }: ProductRow): Promise<ProductRow | undefined> {
    const sql = `insert into products values ($1, $2, $3, $4) on conflict do nothing returning ${COLUMNS}`;
    return (await this.#db.query<ProductRow>(sql, [sku, name, price, stock])).rows[0];
  }

  /** Tells whether there is such a product. */
  async setPhoto(sku: string, bytes: Uint8Array): Promise<boolean> {
    return (await this.#db.query('update products set photo = $2 where sku = $1', [sku, bytes])).affectedRows === 1;
  }

  /** Gives nothing if another order has taken the stock in the meantime. */
  order(lines: Line[], delivery: object): Promise<{ id: number; total: string } | undefined> {
    return this.#db.transaction(async (db) => {
      const wanted = 'jsonb_to_recordset($1) as line (sku text, quantity integer)';
      const taken = await db.query(
        `update products set stock = stock - quantity from ${wanted} where products.sku = line.sku and stock >= quantity`,
        [lines],
      );
      if (taken.affectedRows !== lines.length) {
        await db.rollback();
        return undefined;
      }
      const saved = await db.query<{ id: number; total: string }>(
        `insert into orders (lines, delivery, total)
         select $1, $2, sum(price * quantity) from ${wanted} join products using (sku) returning id, total`,
        [lines, delivery],
      );
      return saved.rows[0];
    });
  }
}
