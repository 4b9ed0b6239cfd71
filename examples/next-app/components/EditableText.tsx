'use client';

import { useTextContent } from '@duffcloudservices/cms-react';

interface Props {
  page: string;
  textKey: string;
  fallback: string;
}

export default function EditableText({ page, textKey, fallback }: Props) {
  const { t } = useTextContent({ pageSlug: page });
  return <span data-text-key={`${page}.${textKey}`}>{t(textKey, fallback)}</span>;
}
