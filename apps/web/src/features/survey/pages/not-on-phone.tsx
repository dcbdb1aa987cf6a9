import { PageHeader } from '../../../components/page-header';

export const NotOnPhone = () => (
  <PageHeader
    title="Not on this phone"
    description="It has not been fetched yet, or is not in the approved plan of one of your projects."
    back={{ to: '/survey', label: 'Projects' }}
  />
);
