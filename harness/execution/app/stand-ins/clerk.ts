// Clerk loads its code and its user from a service. Here one user is signed in, and its own widgets are empty.
import {createElement, type ReactNode} from 'react';

interface Props {
  children?: ReactNode;
  fallback?: ReactNode;
  when?: unknown;
}

const done = async (): Promise<void> => {};
const email = {id: 'email', emailAddress: 'ada@example.com'};
const organization = {id: 'org', name: 'Engines', slug: 'engines', imageUrl: '', hasImage: false};
const membership = {id: 'member', role: 'org:admin', permissions: [], organization};
const user = {
  id: 'user',
  firstName: 'Ada',
  lastName: 'Lovelace',
  fullName: 'Ada Lovelace',
  username: 'ada',
  imageUrl: '',
  primaryEmailAddress: email,
  emailAddresses: [email],
  publicMetadata: {},
  unsafeMetadata: {},
  organizationMemberships: [membership],
  update: done,
  reload: done,
};
const state = {
  isLoaded: true,
  isSignedIn: true,
  user,
  userId: user.id,
  session: {id: 'session', user},
  sessionId: 'session',
  organization,
  membership,
  orgId: organization.id,
  orgRole: membership.role,
  userMemberships: {data: [membership], isLoading: false, revalidate: done},
  has: () => true,
  getToken: async () => 'token',
  signIn: {create: done},
  signUp: {create: done},
  setActive: done,
  signOut: done,
  openSignIn: done,
  openSignUp: done,
  openUserProfile: done,
};

const useState = (): object => state;
const Children = ({children}: Props): ReactNode => children ?? null;
const Nothing = (): ReactNode => null;
const Widget = (): ReactNode => createElement('div', {'data-clerk': ''});

export const Show = ({when, children, fallback}: Props): ReactNode => (when === 'signed-out' ? fallback : children);

export {
  useState as useAuth,
  useState as useUser,
  useState as useClerk,
  useState as useSession,
  useState as useSignIn,
  useState as useSignUp,
  useState as useOrganization,
  useState as useOrganizationList,
  Children as ClerkProvider,
  Children as ClerkLoaded,
  Children as SignedIn,
  Children as Protect,
  Children as SignInButton,
  Children as SignUpButton,
  Children as SignOutButton,
  Nothing as ClerkLoading,
  Nothing as SignedOut,
  Nothing as RedirectToSignIn,
  Widget as SignIn,
  Widget as SignUp,
  Widget as UserButton,
  Widget as UserProfile,
  Widget as OrganizationList,
  Widget as OrganizationProfile,
  Widget as OrganizationSwitcher,
  Widget as CreateOrganization,
  Widget as PricingTable,
};
