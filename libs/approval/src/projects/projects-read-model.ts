import { preparedQuery, type ReadModel, type RecordedEvent } from '@hullmark/event-store';
import type { Person } from '@hullmark/identity';
import { Column, type DataSource, Entity, PrimaryColumn } from 'typeorm';
import type { ProjectEvent } from '../record/events';
import { projectIdOf } from '../record/project';

@Entity('projects')
export class ProjectRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') reference!: string;
  @Column('text') name!: string;
}

@Entity('project_members')
export class MemberRow {
  @PrimaryColumn('uuid', { name: 'person_id' }) personId!: string;
  @PrimaryColumn('uuid', { name: 'project_id' }) projectId!: string;
}

/** What no single project's stream can answer: whose projects are which, and whether a reference is taken. */
export const projectsReadModel: ReadModel = {
  entities: [MemberRow, ProjectRow],
  concerns: ({ type }) => ['ProjectCreated', 'ProjectChanged', 'MemberAdded', 'MemberRemoved'].includes(type),
  async project(recorded, transaction) {
    const projectId = projectIdOf(recorded);
    if (!projectId) return;
    const { type, data } = recorded as RecordedEvent<ProjectEvent>;
    if (type === 'ProjectCreated')
      await transaction.insert(ProjectRow, { id: projectId, reference: data.reference, name: data.name });
    if (type === 'ProjectChanged')
      await transaction.update(ProjectRow, { id: projectId }, { name: data.name });
    if (type === 'MemberAdded') await transaction.insert(MemberRow, { projectId, personId: data.personId });
    if (type === 'MemberRemoved') await transaction.delete(MemberRow, { projectId, personId: data.personId });
  },
};

export function projectsKnownTo(database: DataSource, person: Person): Promise<ProjectRow[]> {
  return preparedQuery(
    database.manager,
    `SELECT id, reference, name FROM projects
      WHERE $1 OR id IN (SELECT project_id FROM project_members WHERE person_id = $2) ORDER BY reference`,
    [person.roles.includes('admin'), person.id],
  );
}

export async function projectIdBy(database: DataSource, referenceOrId: string): Promise<string | undefined> {
  const query = database.manager.createQueryBuilder(ProjectRow, 'project');
  query.where('upper(project.reference) = upper(:given) OR CAST(project.id AS text) = :given', {
    given: referenceOrId,
  });
  return (await query.getOne())?.id;
}
