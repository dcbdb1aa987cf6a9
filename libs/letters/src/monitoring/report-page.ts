import { plotSvg } from '@hullmark/sheet-view';
import type { ReadStored } from '../letter';
import letterCss from '../letter.css';
import { pictureUrl } from '../logo';
import type { Printable } from '../printer/page';
import { compile } from '../stationery';
import type { MonitoringReport, ReportedPhoto } from './report';
import reportCss from './report.css';
import source from './report.hbs';

const template = compile(source);

/** In bytes. All the photos go to the browser in one page. */
const PHOTO_ALLOWANCE = 40_000_000;

/** One that cannot be printed is still listed, with the reason. */
async function photoViews(photos: ReportedPhoto[], read: ReadStored) {
  let left = PHOTO_ALLOWANCE;
  const views = [];
  for (const photo of photos) {
    const omission = !/^image\/(jpeg|png|webp)$/.test(photo.mediaType)
      ? 'it is not a JPEG, PNG or WebP picture'
      : photo.size > left && `a report holds ${PHOTO_ALLOWANCE / 1e6} MB of photos`;
    if (!omission) left -= photo.size;
    views.push({ ...photo, omission, url: !omission && (await pictureUrl(photo, read)) });
  }
  return views;
}

export async function printableReport(report: MonitoringReport, read: ReadStored): Promise<Printable> {
  const { number, hull, letterhead, plan, locations, photos } = report;
  return {
    title: `Construction monitoring report ${number}: hull ${hull}`,
    body: template({
      ...report,
      plan,
      logo: letterhead.logo && (await pictureUrl(letterhead.logo, read)),
      locations: locations.map((location) => ({ ...location, plots: location.plots.map(plotSvg) })),
      photos: await photoViews(photos, read),
    }),
    css: letterCss + reportCss,
    reference: `Construction monitoring report ${number}, hull ${hull}`,
    smallPrint: letterhead.footer,
  };
}
