// An application that uses @SafeParams in every way. It is compiled strictly, for Nest 11 and for Nest 12.
import {
  All,
  BadRequestException,
  Catch,
  Controller,
  Get,
  HttpCode,
  Inject,
  Injectable,
  Module,
  Post,
  Put,
  Scope,
  UseInterceptors,
  type ArgumentsHost,
  type CallHandler,
  type ExecutionContext,
} from '@nestjs/common';
import { BaseExceptionFilter, REQUEST } from '@nestjs/core';
import { ApiOkResponse, ApiOperation, ApiQuery } from '@nestjs/swagger';
import { Contract, Schema, optional, required, t, type Output } from 'proviso';
import { SafeParams } from 'proviso/nest';
import { tap } from 'rxjs';
import { Thing, messages } from '../web/support/agreement.ts';

type Request = { headers: Record<string, string | undefined> };

/** What reached the handlers, the interceptor and the application's filter. */
export const seen = { handled: [] as unknown[], intercepted: [] as unknown[], caught: [] as unknown[] };

@Catch()
export class CatchAll extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost) {
    seen.caught.push(error);
    super.catch(error, host);
  }
}

const watch = {
  intercept: (_: ExecutionContext, next: CallHandler) =>
    next.handle().pipe(tap({ error: (error) => seen.intercepted.push(error) })),
};

@Injectable({ scope: Scope.REQUEST })
class Account {
  readonly ceiling: number;
  constructor(@Inject(REQUEST) request: Request) {
    this.ceiling = Number(request.headers['x-ceiling']);
  }
}

@Injectable()
class Transfer extends Contract.params({ amount: required.value(t.integer) }).options({
  account: required.value(t.instance(Account)),
}) {
  constructor(account: Account) {
    super({ account });
  }

  static {
    // By name, because `this` is undefined here below ES2022.
    Transfer.rule('amount', async ({ value, key, options }) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (value === 13) throw new Error('The rule broke.');
      if (value > options.account.ceiling) key.failure(`is above ${options.account.ceiling}`);
    });
  }
}

class Follow extends Contract.params({ id: required.value(t.integer).meta({ title: 'Person' }) }, { messages }) {
  declare contextType: { userId: number };
  static {
    this.rule('id', ({ value, key, context }) => {
      if (value === context.userId) key.failure('is your own');
    });
  }
}

const Comment: Schema = Schema.json({
  text: required.filled(t.string),
  score: optional.maybe(t.integer, { gt: 0 }),
  replies: optional.array(t.lazy(() => Comment)),
}).meta({ id: 'Comment' }) as never;
const Cover = t.variant('kind', { text: { text: required.value(t.string) }, none: {} }).meta({ id: 'Cover' });
class Article extends Contract.params({
  blog: required.value(t.string),
  id: required.value(t.integer),
  draft: optional.value(t.boolean),
  cover: optional.value(Cover),
  comments: required.array(Comment),
}) {}
const search = Schema.params({
  q: required.filled(t.string),
  near: optional.object({ city: required.value(t.string) }),
});
const upload = Schema.params({ photo: required.value(t.file) });

@Controller('things')
class Things {
  @All(['', ':id'])
  @HttpCode(200)
  any(@SafeParams(Thing, { document: false }) values: Output<Thing>) {
    seen.handled.push(values);
    const { photo } = values;
    return { ...values, photo: photo && `${photo.name} ${photo.type} ${photo.size}` };
  }
}

@Controller('transfers')
class Transfers {
  @Post()
  @UseInterceptors(watch)
  create(@SafeParams(Transfer) values: Output<Transfer>) {
    return { cents: values.amount * 100 };
  }
}

@Controller()
class Options {
  @Put('follows/:id')
  follow(
    @SafeParams(Follow, {
      context: (request: Request) => ({ userId: Number(request.headers['x-user']) }),
      locale: (request: Request) => request.headers['x-locale'],
      full: true,
      maxBodyBytes: 20,
    })
    values: Output<Follow>,
  ) {
    return values;
  }

  @Get('throws')
  throws(
    @SafeParams(search, {
      onFailure: (result) => {
        throw new BadRequestException(result.errors().toObject());
      },
    })
    values: unknown,
  ) {
    return values;
  }

  @Get('answers')
  answers(
    @SafeParams(() => search, { onFailure: (_result, _request, response) => response.status(409).send('No.') })
    values: unknown,
  ) {
    return values;
  }
}

@Controller('blogs/:blog')
class Blogs {
  @Put('articles/:id')
  @ApiOperation({ summary: 'Save' })
  @ApiOkResponse({ description: 'Saved.' })
  save(@SafeParams(Article, { document: { query: ['draft'], codes: ['taken'] } }) values: Output<Article>) {
    return values;
  }

  @Get('search')
  @ApiQuery({ name: 'q', description: 'My own' })
  search(@SafeParams(search) values: Output<typeof search>) {
    return values;
  }

  @Post('photos')
  upload(@SafeParams(upload) values: Output<typeof upload>) {
    return values.photo.name;
  }
}

@Module({
  controllers: [Things, Transfers, Options, Blogs],
  providers: [Thing, Account, Transfer, Article, { provide: Follow, useFactory: () => new Follow() }],
})
export class AppModule {}

@Module({ controllers: [Things] })
export class WithoutProvider {}

@Controller(':id')
class Newer {
  @Post()
  save(@SafeParams(Article, { document: { version: '3.1', params: ['blog'] } }) values: Output<Article>) {
    return values;
  }
}

@Module({ controllers: [Newer], providers: [Article] })
export class NewerModule {}

export function mistakes() {
  // @ts-expect-error the context has the contract's type
  SafeParams(Follow, { context: () => ({ userId: 'one' }) });
  // @ts-expect-error a service is no contract
  SafeParams(Account);
}
