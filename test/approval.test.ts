import { describeFolderOf } from './support/shared-server';

describeFolderOf(import.meta.url);
