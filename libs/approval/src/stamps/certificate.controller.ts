import { Sends } from '@hullmark/http';
import { Public } from '@hullmark/identity';
import { SigningKeys } from '@hullmark/letters';
import { notFound } from '@hullmark/refusal';
import { Controller, Get, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { downloadBytes } from '../files/download-bytes';

const PEM = 'application/x-pem-file';

@ApiTags('Letters')
@Controller()
export class CertificateController {
  constructor(private readonly keys: SigningKeys) {}

  @Get('signing-certificate')
  @Public()
  @Sends('Download the certificate that letters are signed with', PEM)
  async downloadSigningCertificate(): Promise<StreamableFile> {
    const certificate = await this.keys.certificate();
    if (!certificate) throw notFound('certificate');
    return downloadBytes(Buffer.from(certificate.toString()), 'signing-certificate.crt', PEM);
  }
}
