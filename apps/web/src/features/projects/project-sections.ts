import {
  IconCalculator,
  IconCertificate,
  IconChecklist,
  IconFiles,
  IconHistory,
  IconMail,
  IconMessage,
  IconRuler2,
  IconSend,
} from '@tabler/icons-react';
import type { Section } from '../../components/sections';
import { memberRoles, workingRoles } from '../../session/roles';

/**
 * The parts of a project after its overview, in the order of its navigation. A feature adds one entry, whose
 * `load` imports its routes.tsx.
 */
export const projectSections: Section[] = [
  {
    path: 'requirements',
    label: 'Requirements',
    icon: IconChecklist,
    roles: workingRoles,
    load: () => import('../requirements/routes'),
  },
  {
    path: 'documents',
    label: 'Documents',
    icon: IconFiles,
    roles: memberRoles,
    load: () => import('../documents/routes'),
  },
  {
    path: 'transmittals',
    label: 'Transmittals',
    icon: IconSend,
    roles: workingRoles,
    load: () => import('../transmittals/routes'),
  },
  {
    path: 'pre-check',
    label: 'Pre-check',
    icon: IconCalculator,
    roles: ['yard'],
    load: () => import('../analyses/routes'),
  },
  {
    path: 'comments',
    label: 'Comments',
    icon: IconMessage,
    roles: memberRoles,
    load: () => import('../comments/routes'),
  },
  {
    path: 'letters',
    label: 'Letters',
    icon: IconMail,
    roles: memberRoles,
    load: () => import('../letters/routes'),
  },
  {
    path: 'monitoring',
    label: 'Monitoring',
    icon: IconRuler2,
    roles: workingRoles,
    load: () => import('../monitoring/routes'),
  },
  {
    path: 'statements',
    label: 'CM statements',
    icon: IconCertificate,
    roles: memberRoles,
    linkedFor: ['observer'],
    load: () => import('../monitoring/statements/routes'),
  },
  {
    path: 'timeline',
    label: 'Timeline',
    icon: IconHistory,
    roles: memberRoles,
    load: () => import('../timeline/routes'),
  },
];
