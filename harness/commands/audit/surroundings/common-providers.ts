import path from 'node:path';
import {globSync} from 'tinyglobby';
import {packageOf, type Reach} from '../app-code/index.js';
import {declared, imported} from '../sequence/references.js';
import type {Layer} from './layer.js';

interface Recipe {
  /** Code needs it when it uses an export that `needs` matches, and none that `brings` does. */
  needs?: RegExp;
  brings?: RegExp;
  make(from: string, root: string): Layer;
}

function provider(from: string, name: string, attributes?: Record<string, string>): Layer {
  return {label: name, type: imported(from, name), attributes};
}

const queryClient: Recipe = {
  make(from) {
    const client = `new ${imported(from, 'QueryClient')}({defaultOptions: {queries: {retry: false}}})`;
    return provider(from, 'QueryClientProvider', {client: declared('queryClient', client)});
  },
};

/** The app's English messages. Without them, each message shows as its key. */
function messagesOf(root: string): string {
  const [file] = globSync('{,src/}{messages,locales,i18n,lang}/en{,-US}.json', {cwd: root, absolute: true}).sort();
  return file === undefined ? declared('messages', '{}') : imported(path.resolve(file), 'default', 'messages');
}

/** By package: the provider to make when the app's own cannot be taken from its source. */
const RECIPES: Record<string, Recipe> = {
  '@tanstack/react-query': queryClient,
  'react-query': queryClient,
  '@apollo/client': {
    make(from) {
      const [cache, link] = ['InMemoryCache', 'HttpLink'].map(name => `new ${imported(from, name)}()`);
      const client = declared('client', `new ${imported(from, 'ApolloClient')}({cache: ${cache}, link: ${link}})`);
      return provider(`${from}/react`, 'ApolloProvider', {client});
    },
  },
  'react-helmet-async': {make: from => provider(from, 'HelmetProvider')},
  recoil: {make: from => provider(from, 'RecoilRoot')},
  nuqs: {make: () => provider('nuqs/adapters/react', 'NuqsAdapter')},
  'react-intl': {make: (from, root) => provider(from, 'IntlProvider', {locale: '"en"', messages: messagesOf(root)})},
  'next-intl': {
    make: (from, root) => provider(from, 'NextIntlClientProvider', {locale: '"en"', messages: messagesOf(root)}),
  },
  'next-auth': {
    needs: /^useSession$/,
    make() {
      const session = '{user: {id: "1", name: "Ada Lovelace", email: "ada@example.com"}, expires: "2100-01-01"}';
      return provider('next-auth/react', 'SessionProvider', {session: declared('session', session)});
    },
  },
  'react-hook-form': {
    needs: /^(?:useFormContext|useController|useWatch|useFormState|useFieldArray|Controller)$/,
    brings: /^useForm$/,
    make(from) {
      const [form, use] = [imported(from, 'FormProvider'), imported(from, 'useForm')];
      const code = `({children}) => { "use no memo"; return <${form} {...${use}()}>{children}</${form}>; }`;
      return {label: 'FormProvider', type: declared('EmptyForm', code)};
    },
  },
  formik: {
    needs: /^(?:useField|useFormikContext|Field|FastField|FieldArray|ErrorMessage|Form)$/,
    brings: /^(?:Formik|FormikProvider|withFormik)$/,
    make: from => provider(from, 'Formik', {initialValues: declared('initialValues', '{}'), onSubmit: '() => {}'}),
  },
};

/** Packages whose providers in the app hold one form, one user or one language, which a case cannot borrow. */
export const NEVER_LIFTED =
  /^(?:react-hook-form|formik|next-auth|next-intl|react-router(?:-dom)?|@tanstack\/react-router|@clerk\/.*)$/;

/** A provider for a package that the code uses, if that is known to need one. */
export function commonProvider(name: string, {packages}: Reach, root: string): Layer | undefined {
  const recipe = Object.hasOwn(RECIPES, name) ? RECIPES[name] : undefined;
  const used = packages.filter(({specifier}) => packageOf(specifier) === name).map(one => one.name);
  const isNeeded = used.some(one => recipe?.needs?.test(one) ?? true) && !used.some(one => recipe?.brings?.test(one));
  return isNeeded ? recipe?.make(name, root) : undefined;
}
