import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode, Suspense } from 'react';
import { t } from '#renderer/shell/i18n.js';
import { Button, EmptyState } from './controls.js';

/** Keeps a failure, or the wait for lazily loaded code, within one pane. */
export class Boundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === null) return <Suspense>{this.props.children}</Suspense>;
    return (
      <EmptyState icon={TriangleAlert} text={t('shell:paneFailed', { failure })}>
        <Button onClick={() => this.setState({ failure: null })}>{t('shell:tryAgain')}</Button>
      </EmptyState>
    );
  }
}
