import { setCompileMode } from 'proviso';

setCompileMode(process.env.COMPILE_MODE as 'never' | 'always');
